import type { Card } from './heap-image';
import type { Layout } from './layouts';

/** The host refuses a set of more than twice as many. */
const LARGEST_SET = 2 ** 23;

/** An object with fields for the heap's use, which need not be looked at until it has changed. */
export interface Tracked {
  mark: number;
  card: Card;
}

/** The objects that have a place in a heap's pages. */
export class Membership {
  private mark = 1;
  private sets = [new Set<object>()];

  has(object: object, layout: Layout): boolean {
    if (layout.isTracked) return (object as Tracked).mark === this.mark;
    for (const set of this.sets) if (set.has(object)) return true;
    return false;
  }

  /** Says whether it is new. */
  add(object: object, layout: Layout): boolean {
    if (this.has(object, layout)) return false;
    if (layout.isTracked) (object as Tracked).mark = this.mark;
    else if (this.sets[0].add(object).size === LARGEST_SET) this.sets.unshift(new Set());
    return true;
  }

  delete(object: object, layout: Layout): void {
    if (layout.isTracked) (object as Tracked).mark = 0;
    else for (const set of this.sets) set.delete(object);
  }

  clear(): void {
    this.mark++;
    this.sets = [new Set()];
  }
}
