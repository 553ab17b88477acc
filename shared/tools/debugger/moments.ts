import type { Tally } from './breakpoints';
import type { RunMark } from './run';

/** A step that can be gone to at once. */
export interface Moment extends RunMark {
  /** How many milliseconds the program takes to get there. */
  readonly time: number;
  /** Of the breakpoints that were counting their hits when it was taken. */
  readonly hits: ReadonlyMap<Tally, number>;
  /** Whether it was taken when the run first came that far, and not in a replay. */
  readonly isOriginal: boolean;
  /** Stands for the last original moment that its run came from, or for itself if it is one. */
  readonly lineage: symbol;
}

interface Entry {
  readonly moment: Moment;
  /** The one that the run had come from, with which it shares what did not change. */
  parent: Entry | null;
  bytes: number;
}

const MOST_MOMENTS = 3000;
/** The checkpoints may always take this many times the program's own heap, that one included. */
const HEAPS_ALLOWED = 2;

/**
 * How long a gap between moments may be, in relation to others, at this distance from the present.
 * They lie dense close by, evenly over the nearest minute or so, and ever thinner beyond.
 */
function gapAllowed(milliseconds: number): number {
  return Math.min(5 + milliseconds, 100 + milliseconds / 600);
}

/** The checkpoints of one history, within a bound on their memory. */
export class Moments {
  /** In the order of their steps. The first is never thinned out. */
  private entries: Entry[] = [];
  private totalBytes = 0;
  /** The size of the program's heap, with one copy of it. */
  heapBytes = 0;

  get earliest(): Moment {
    return this.entries[0].moment;
  }

  /** The latest that is no later than a step. */
  latest(step: number, isUsable: (moment: Moment) => boolean = () => true): Moment | undefined {
    return this.entries.findLast(({ moment }) => moment.step <= step && isUsable(moment))?.moment;
  }

  /** The nearest original one that is no later than a step, and the nearest that is later. */
  originalsAround(step: number): [before: Moment, after: Moment | undefined] {
    const isOriginal = (moment: Moment): boolean => moment.isOriginal;
    const next = this.entries.find(({ moment }) => moment.step > step && moment.isOriginal);
    return [
      this.latest(step, isOriginal) ?? this.earliest,
      next && this.latest(next.moment.step, isOriginal),
    ];
  }

  /**
   * Adds the present, and thins out the others until they take no more than `spareBytes` extra. Gives the
   * share of their memory that it has taken.
   */
  add(moment: Moment, from: Moment | null, spareBytes: number): number {
    const entry: Entry = { moment, parent: null, bytes: 0 };
    const at = this.entries.findLastIndex((each) => each.moment.step <= moment.step) + 1;
    this.attach(entry, this.entries.find((each) => each.moment === from) ?? null);
    this.entries.splice(at, 0, entry);
    this.heapBytes = moment.checkpoint.bytesBeyond(null);

    const mostBytes = spareBytes + HEAPS_ALLOWED * this.heapBytes;
    const share = entry.bytes / mostBytes;
    while (this.totalBytes > mostBytes || this.entries.length > MOST_MOMENTS) {
      const spare = this.leastNeeded(moment);
      if (!spare) break;
      this.remove(spare);
    }
    return share;
  }

  forget(isUnwanted: (moment: Moment) => boolean): void {
    // From the latest, so that few are measured anew only to be forgotten too.
    for (const entry of this.entries.filter(({ moment }) => isUnwanted(moment)).reverse()) {
      this.remove(entry);
    }
  }

  private leastNeeded(present: Moment): Entry | null {
    let found: Entry | null = null;
    let least = Infinity;
    const consider = (entries: readonly Entry[], areOriginal: boolean): void => {
      for (let at = 1; at < entries.length; at++) {
        const { moment } = entries[at];
        if (moment === present || moment.isOriginal !== areOriginal) continue;
        const gap = (entries[at + 1] ?? entries[at]).moment.time - entries[at - 1].moment.time;
        const harm = gap / gapAllowed(Math.abs(present.time - moment.time));
        if (harm < least) [found, least] = [entries[at], harm];
      }
    };
    consider(this.entries, false);
    // To number an object may take a replay from one original moment to the next.
    consider(
      this.entries.filter(({ moment }, at) => moment.isOriginal || at === 0),
      true,
    );
    return found;
  }

  private remove(entry: Entry): void {
    this.entries = this.entries.filter((each) => each !== entry);
    this.totalBytes -= entry.bytes;
    let { parent } = entry;
    for (const child of this.entries.filter((each) => each.parent === entry)) {
      this.attach(child, parent);
      parent ??= child;
    }
  }

  private attach(entry: Entry, parent: Entry | null): void {
    const bytes = entry.moment.checkpoint.bytesBeyond(parent?.moment.checkpoint ?? null);
    this.totalBytes += bytes - entry.bytes;
    entry.parent = parent;
    entry.bytes = bytes;
  }
}
