/**
 * Types, and the fixed point that finds them.
 *
 * A type is a set of kinds, with the containers, functions and classes that the value may be. One
 * such *referent* stands for all that is made at one place in the code. A referent that gets where
 * it cannot be followed *escapes*: from then on anything may be stored in it or passed to it. An
 * *opaque* type may be any referent that has escaped, and names none.
 */
import { ALL, type Kinds } from './kinds';

export interface Type {
  readonly kinds: Kinds;
  readonly referents: readonly Referent[];
  readonly isOpaque: boolean;
}

export abstract class Referent {
  hasEscaped = false;
  abstract escape(solver: Solver): void;
}

const MOST_REFERENTS = 12;
const DEEPEST_EAGER_JOB = 12;
const MOST_PASSES = 20;
/** As a multiple of the usual work. Only calls of a vast family of methods get so far. */
const MOST_WORK = 4;

const NO_REFERENTS: readonly Referent[] = [];

export function typeOf(kinds: Kinds, referent?: Referent): Type {
  return { kinds, referents: referent ? [referent] : NO_REFERENTS, isOpaque: false };
}

export function opaque(kinds: Kinds): Type {
  return { kinds, referents: NO_REFERENTS, isOpaque: true };
}

export const NEVER = typeOf(0);
export const ANY = opaque(ALL);

/** Whatever holds values for more than one stretch of code: a parameter, a field, a list's items. */
export class Cell {
  type = NEVER;
  readonly readers = new Set<Job>();
}

/** The analysis of one function, which is run again whenever a cell that it read has grown. */
export interface Job {
  isStale: boolean;
  isRunning: boolean;
  passes: number;
  /** Whether it has been run so often that it now takes whatever it reads to be anything. */
  isLastPass: boolean;
  run(): void;
}

export class TooMuchWork extends Error {}

export class Solver {
  private readonly queue: Job[] = [];
  private readonly escaping: Referent[] = [];
  private readonly running: Job[] = [];

  private work = 0;

  /** Once it has done the usual work, it gives up on each job that keeps coming back. */
  constructor(private readonly usualWork: number) {}

  /** Gives `a` itself if it already covers `b`. */
  join(a: Type, b: Type): Type {
    if (a === b || b === NEVER) return a;
    if (a === NEVER) return b;
    const kinds = a.kinds | b.kinds;
    const added = b.referents.filter((referent) => !a.referents.includes(referent));
    if (a.isOpaque || b.isOpaque || a.referents.length + added.length > MOST_REFERENTS) {
      this.escape(a);
      this.escape(b);
      return a.isOpaque && kinds === a.kinds ? a : opaque(kinds);
    }
    if (added.length === 0) return kinds === a.kinds ? a : { ...a, kinds };
    return { kinds, referents: [...a.referents, ...added], isOpaque: false };
  }

  joinAll(types: readonly Type[]): Type {
    return types.reduce((all, type) => this.join(all, type), NEVER);
  }

  read(cell: Cell): Type {
    const job = this.running[this.running.length - 1];
    if (job?.isLastPass) {
      this.write(cell, opaque(0));
      return ANY;
    }
    cell.readers.add(job);
    return cell.type;
  }

  write(cell: Cell, type: Type): void {
    const joined = this.join(cell.type, type);
    if (joined === cell.type) return;
    cell.type = joined;
    for (const reader of cell.readers) this.schedule(reader);
    cell.readers.clear();
  }

  escape({ referents }: Type): void {
    for (const referent of referents) {
      if (!referent.hasEscaped) this.escaping.push(referent);
      referent.hasEscaped = true;
    }
  }

  schedule(job: Job): void {
    if (job.isLastPass) return;
    if (!job.isStale) this.queue.push(job);
    job.isStale = true;
  }

  /** Running a callee before its result is read saves its caller a pass. */
  runEarly(job: Job): void {
    if (job.isStale && !job.isRunning && this.running.length < DEEPEST_EAGER_JOB) this.run(job);
  }

  spend(work: number): void {
    if ((this.work += work) > MOST_WORK * this.usualWork) throw new TooMuchWork();
  }

  solve(): void {
    for (let at = 0; at < this.queue.length || this.escaping.length > 0;) {
      const referent = this.escaping.pop();
      if (referent) referent.escape(this);
      else if (this.queue[at++].isStale) this.run(this.queue[at - 1]);
    }
  }

  private run(job: Job): void {
    job.isStale = false;
    job.isRunning = true;
    job.isLastPass = ++job.passes >= MOST_PASSES && this.work > this.usualWork;
    this.running.push(job);
    job.run();
    this.running.pop();
    job.isRunning = false;
  }
}

/** The lists, tuples, hashsets or dicts that one place makes. */
export class Container extends Referent {
  /** Of a dict, the keys. */
  readonly items = new Cell();
  readonly values = new Cell();
  /** Each item by itself, for tuples that all have one length. */
  positions: Cell[] | null = null;

  constructor(readonly isDict: boolean) {
    super();
  }

  escape(solver: Solver): void {
    for (const cell of [this.items, this.values, ...(this.positions ?? [])])
      solver.write(cell, ANY);
  }
}
