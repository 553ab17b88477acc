/** A running program comes back this often, so that requests are dealt with. */
const SLICE_MILLISECONDS = 10;
/** Generated code is slow to take over again, so it comes back less often if it can see a request. */
const LONG_SLICE = 64;
/** Any longer slice was a wait for the world, which a replay does not repeat. */
const LONGEST_SLICE = 1000;
const [LEAST_PATIENCE, MOST_PATIENCE] = [16, 8192];

const SHORTEST_INTERVAL = 35;
/** A step back can just afford to run so much again. */
const LONG_INTERVAL = 64;
/** The checkpoints of a run this long should all fit in the history. */
const COVERED_TIME = 60_000;
/** The program runs at least so many times as long as its checkpoints take. */
const COST_FACTOR = 7;
/** With a huge heap they may take a larger share, so that a move runs little more than this again. */
const LONG_WAIT = 500;
/** A replay is in a hurry, and puts its checkpoints off by so much. */
const REPLAY_DELAY = 100;
const SHORTEST_REPLAY = 1;

/** Keeps the time of a run, and spaces its checkpoints by what they cost. All is in milliseconds. */
export class Pace {
  /** How long the program takes to come to the present. */
  time = 0;
  /** How many steps may pass between two looks at the clock. One step may sort a long list. */
  patience = MOST_PATIENCE;
  private timeOfCheckpoint = 0;
  /** The time that has been run, and gone back over, since a checkpoint was last taken. */
  private replayed = 0;
  private lastTick = 0;
  private lastLook = 0;
  private lastResumed = 0;
  private sliceEnd = 0;
  /** Of the last few checkpoints: their times, and their shares of the history's memory. */
  private costs = [0, 0, 0];
  private shares = [0, 0, 0];
  private interval = SHORTEST_INTERVAL;

  constructor(
    private readonly now: () => number,
    private readonly hasRequest?: () => boolean,
  ) {}

  readonly isSliceOver = (): boolean =>
    this.look() >= this.sliceEnd || this.hasRequest?.() === true;

  get isCheckpointDue(): boolean {
    return this.uncovered >= this.interval;
  }

  /** The same for a replay. */
  get isCheckpointOverdue(): boolean {
    return this.now() - this.lastResumed >= this.interval + REPLAY_DELAY;
  }

  /**
   * Whether one here would save the next steps back more than it costs, to judge by the last ones.
   * One that is very close to where the user is going serves many steps.
   */
  isCheckpointWorthwhile(timeToGo: number): boolean {
    const price = timeToGo < SHORTEST_REPLAY ? this.cost / 4 : COST_FACTOR * this.cost;
    return this.uncovered >= SHORTEST_REPLAY && this.uncovered + this.replayed >= price;
  }

  /** The program is about to run on. */
  resume(): void {
    this.lastTick = this.lastLook = this.lastResumed = this.now();
    this.beginSlice();
  }

  /** The program has been running since the last call. */
  tick(): void {
    const now = this.look();
    this.time += Math.min(now - this.lastTick, LONGEST_SLICE);
    this.lastTick = now;
    if (now >= this.sliceEnd) this.beginSlice();
  }

  /** `take` gives the share of the history's memory that the checkpoint has added. */
  timeCheckpoint(take: () => number): void {
    const start = this.now();
    this.shares = [...this.shares.slice(1), take()];
    this.costs = [...this.costs.slice(1), this.now() - start];
    this.interval = this.nextInterval();
    this.goOnFrom(this.time);
    this.replayed = 0;
  }

  /** The run stands at a checkpoint. */
  goOnFrom(time: number): void {
    this.replayed += this.uncovered;
    this.time = this.timeOfCheckpoint = time;
    this.resume();
  }

  private nextInterval(): number {
    const { cost } = this;
    const thrifty = Math.min(COST_FACTOR * cost, LONG_WAIT + 2 * cost);
    // Twice the share of the time is well spent if it keeps a step back quick.
    if (thrifty > 2 * LONG_INTERVAL) return thrifty;
    const cautious = COST_FACTOR * Math.max(...this.costs);
    const roomy = COVERED_TIME * Math.min(...this.shares);
    return Math.min(LONG_INTERVAL, Math.max(SHORTEST_INTERVAL, cautious, roomy));
  }

  private beginSlice(): void {
    const untilDue = this.interval - this.uncovered;
    const longest = this.hasRequest ? LONG_SLICE : SLICE_MILLISECONDS;
    this.sliceEnd = this.lastTick + Math.min(longest, untilDue > 0 ? untilDue : Infinity);
  }

  private look(): number {
    const now = this.now();
    const waited = now - this.lastLook;
    this.lastLook = now;
    if (waited > SLICE_MILLISECONDS) this.patience = Math.max(LEAST_PATIENCE, this.patience >> 3);
    else if (waited < 1) this.patience = Math.min(MOST_PATIENCE, 2 * this.patience);
    return now;
  }

  private get uncovered(): number {
    return this.time - this.timeOfCheckpoint;
  }

  /** The least of late, since one that meets many new objects says little about the next. */
  private get cost(): number {
    return Math.min(...this.costs);
  }
}
