/** How many bits fit a number that the host keeps without a box. */
const WORD = 16;

/** A stretch of a long array that holds only true and false, such as a sieve, at a bit for each. */
export class Flags {
  private constructor(
    readonly length: number,
    private readonly words: readonly number[],
  ) {}

  /** Null if any is no boolean. Gives `last` itself if that is still true. */
  static of(values: ArrayLike<unknown>, start: number, end: number, last: unknown): Flags | null {
    if (typeof values[start] !== 'boolean') return null;
    const words = new Array<number>(Math.ceil((end - start) / WORD)).fill(0);
    for (let at = 0; at < end - start; at++) {
      const value = values[start + at];
      if (value === true) words[(at / WORD) | 0] |= 1 << (at % WORD);
      else if (value !== false) return null;
    }
    const isSame =
      last instanceof Flags &&
      last.length === end - start &&
      last.words.every((word, at) => word === words[at]);
    return isSame ? last : new Flags(end - start, words);
  }

  get bytes(): number {
    return 96 + 8 * this.words.length;
  }

  values(): boolean[] {
    const values = new Array<boolean>(this.length);
    for (let at = 0; at < values.length; at++) {
      values[at] = ((this.words[(at / WORD) | 0] >> (at % WORD)) & 1) === 1;
    }
    return values;
  }
}
