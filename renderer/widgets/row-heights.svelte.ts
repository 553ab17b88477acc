import { SvelteMap } from 'svelte/reactivity';

/** Where the rows of a virtualised list lie. A row has the usual height until it is measured. */
export class RowHeights {
  private readonly measured = new SvelteMap<number, number>();

  constructor(private readonly usual: () => number) {}

  measure(index: number, height: number): void {
    if (height === this.usual()) this.measured.delete(index);
    else this.measured.set(index, height);
  }

  topOf(index: number): number {
    const usual = this.usual();
    let top = index * usual;
    for (const [row, height] of this.measured) if (row < index) top += height - usual;
    return top;
  }

  /** The row at a distance from the top, among so many. */
  rowAt(y: number, count: number): number {
    let [low, high] = [0, count];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (this.topOf(middle) <= y) low = middle;
      else high = middle;
    }
    return low;
  }
}
