import { MEMORY_SIZE } from './layout';

const UNTOUCHED = MEMORY_SIZE;

/** Tells whoever has marked some cells that one of them has been written to. */
export class WriteWatch {
  /** A positive number for each cell that is watched. */
  readonly marks = new Int32Array(MEMORY_SIZE);
  private lowestTouched = UNTOUCHED;

  /** A cell that has a mark keeps it, so marks must be given in rising order. */
  mark(start: number, end: number, mark: number): void {
    for (let at = start; at < end; at++) this.marks[at] ||= mark;
  }

  unmark(start: number, end: number, mark: number): void {
    for (let at = start; at < end; at++) if (this.marks[at] === mark) this.marks[at] = 0;
  }

  noteWrite(start: number, count: number): void {
    for (let at = start; at < start + count; at++) {
      const mark = this.marks[at];
      if (mark !== 0 && mark < this.lowestTouched) this.lowestTouched = mark;
    }
  }

  noteRewrite(): void {
    this.lowestTouched = 1;
  }

  /** The lowest mark that was written to since the last call, or a number above all marks. */
  takeLowestTouched(): number {
    const lowest = this.lowestTouched;
    this.lowestTouched = UNTOUCHED;
    return lowest;
  }
}
