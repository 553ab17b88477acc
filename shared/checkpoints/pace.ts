/** A running program comes back this often, so that requests are dealt with. */
const SLICE_MILLISECONDS = 10;
const SHORTEST_INTERVAL = 35;
/** A step back can just afford to run so much again. */
const LONG_INTERVAL = 55;
const SHORTEST_REPLAY = 2;
/** The program runs at least so many times as long as its checkpoints take. */
const COST_FACTOR = 7;
/** With a huge heap they may take a larger share, so that a move runs little more than this again. */
const LONG_WAIT = 700;
/** Any longer slice was a wait for the world, which a replay does not repeat. */
const LONGEST_SLICE = 1000;

/** Keeps the time of a run, and spaces its checkpoints by what they cost. All is in milliseconds. */
export class Pace {
  /** How long the program takes to come to the present. */
  time = 0;
  private timeOfCheckpoint = 0;
  /** The time that has been run, and gone back over, since a checkpoint was last taken. */
  private replayed = 0;
  private lastTick = 0;
  private sliceEnd = 0;
  private costs = [0, 0, 0];

  constructor(private readonly now: () => number) {}

  readonly isSliceOver = (): boolean => this.now() >= this.sliceEnd;

  get isCheckpointDue(): boolean {
    const cautious = Math.min(LONG_INTERVAL, COST_FACTOR * Math.max(...this.costs));
    const thrifty = Math.min(COST_FACTOR * this.cost, LONG_WAIT + 2 * this.cost);
    return this.uncovered >= Math.max(SHORTEST_INTERVAL, cautious, thrifty);
  }

  /** Whether one here would save the next steps back more than it costs, to judge by the last ones. */
  get isCheckpointWorthwhile(): boolean {
    return this.uncovered >= SHORTEST_REPLAY && this.uncovered + this.replayed >= 1.5 * this.cost;
  }

  /** The program is about to run on. */
  resume(): void {
    this.lastTick = this.now();
    this.sliceEnd = this.lastTick + SLICE_MILLISECONDS;
  }

  /** The program has been running since the last call. */
  tick(): void {
    const now = this.now();
    this.time += Math.min(now - this.lastTick, LONGEST_SLICE);
    this.lastTick = now;
    if (now >= this.sliceEnd) this.sliceEnd = now + SLICE_MILLISECONDS;
  }

  timeCheckpoint(take: () => void): void {
    const start = this.now();
    take();
    this.costs = [...this.costs.slice(1), this.now() - start];
    this.goOnFrom(this.time);
    this.replayed = 0;
  }

  /** Work that a nearer checkpoint would have shortened, and which so makes the next worthwhile. */
  timeDetour(work: () => void): void {
    const start = this.now();
    work();
    this.replayed += this.now() - start;
  }

  /** The run stands at a checkpoint. */
  goOnFrom(time: number): void {
    this.replayed += this.uncovered;
    this.time = this.timeOfCheckpoint = time;
    this.resume();
  }

  private get uncovered(): number {
    return this.time - this.timeOfCheckpoint;
  }

  /** The least of late, since one that meets many new objects says little about the next. */
  private get cost(): number {
    return Math.min(...this.costs);
  }
}
