/** What a virtualised list needs of its items. An array will do, but they need not all exist. */
export interface Rows<Item> {
  readonly length: number;
  slice(start: number, end: number): readonly Item[];
}

/** The numbers from 0 up to a count, in no time and no memory. */
export function rowNumbers(length: number): Rows<number> {
  return {
    length,
    slice: (start, end) =>
      Array.from({ length: Math.min(end, length) - start }, (_, offset) => start + offset),
  };
}
