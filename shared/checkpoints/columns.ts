/** Copies of up to a chunk of values, each kind as small as its values allow. None ever changes. */

/** Some of an array's values: so many from `start` on, `stride` apart. */
export interface Strip {
  readonly values: ArrayLike<unknown>;
  readonly start: number;
  readonly stride: number;
  readonly length: number;
}

export function stripOf(values: ArrayLike<unknown>, length = values.length): Strip {
  return { values, start: 0, stride: 1, length };
}

/** Roughly the memory that a value keeps in use, unless it has a place in a page. */
export type Measure = (value: unknown) => number;

const ARRAY_BYTES = 80;

/**
 * Sizes are those of the host's heap, which takes up to twice the memory of what it holds, to leave its
 * collector room. A typed array lies outside it, and so counts for half.
 */
function bytesOfTyped({ byteLength }: ArrayBufferView): number {
  return 200 + byteLength / 2;
}

export abstract class Column {
  abstract readonly length: number;
  /** What it takes without its values. */
  abstract readonly bytes: number;

  abstract at(index: number): unknown;

  /**
   * The first index in a range at which a strip holds something else, or the end of the range. This is
   * where checkpoints spend their time, so each kind has a loop that the host compiles for it alone.
   */
  abstract firstDifference(strip: Strip, from: number, to: number): number;

  /** Roughly the memory that it keeps in use, apart from what it shares with another. */
  abstract bytesBeyond(other: Column, measure: Measure): number;

  /** Itself, or the column that it patches. */
  get whole(): Column {
    return this;
  }

  /** The same search, up to the end of the shorter of the two. */
  nextDifference(strip: Strip, from: number): number {
    const end = Math.min(this.length, strip.length);
    return from < end ? this.firstDifference(strip, from, end) : from;
  }
}

export class Values extends Column {
  readonly length: number;
  readonly bytes: number;

  constructor(private readonly copy: readonly unknown[]) {
    super();
    this.length = copy.length;
    this.bytes = ARRAY_BYTES + 8 * copy.length;
  }

  static of({ values, start, stride, length }: Strip): Values {
    const copy = new Array<unknown>(length);
    for (let at = 0; at < length; at++) copy[at] = values[start + at * stride];
    return new Values(copy);
  }

  at(index: number): unknown {
    return this.copy[index];
  }

  firstDifference({ values, start, stride }: Strip, from: number, to: number): number {
    const { copy } = this;
    let at = from;
    // Any other test would look into each object, which is far away in memory.
    while (at < to && Object.is(values[start + at * stride], copy[at])) at++;
    return at;
  }

  bytesBeyond(other: Column, measure: Measure): number {
    if (this === other.whole) return 0;
    const { copy } = this;
    const strip = stripOf(copy);
    let { bytes } = this;
    for (let at = 0; (at = other.nextDifference(strip, at)) < copy.length; at++) {
      if (at === 0 || !Object.is(copy[at], copy[at - 1])) bytes += measure(copy[at]);
    }
    return bytes;
  }
}

export const EMPTY = new Values([]);

/** One value throughout, as are the keys of many dicts that are alike. */
class Repeated extends Column {
  readonly bytes = 48;

  constructor(
    private readonly value: unknown,
    readonly length: number,
  ) {
    super();
  }

  at(): unknown {
    return this.value;
  }

  firstDifference({ values, start, stride }: Strip, from: number, to: number): number {
    const { value } = this;
    let at = from;
    while (at < to && Object.is(values[start + at * stride], value)) at++;
    return at;
  }

  bytesBeyond(other: Column, measure: Measure): number {
    if (this === other.whole) return 0;
    const isShared = other.length > 0 && Object.is(other.at(0), this.value);
    return this.bytes + (isShared ? 0 : measure(this.value));
  }
}

/** Numbers or booleans, in a typed array. */
export abstract class Packed extends Column {
  bytesBeyond(other: Column): number {
    return this === other.whole ? 0 : this.bytes;
  }
}

/** Ints that lie close together, each as the few bits of its distance from the least. */
class Ints extends Packed {
  readonly bytes: number;
  private readonly width: number;
  private readonly mask: number;
  private readonly words: Int32Array;

  constructor(
    numbers: Float64Array,
    readonly length: number,
    private readonly least: number,
    greatest: number,
  ) {
    super();
    const width = (this.width = 32 - Math.clz32(greatest - least));
    this.mask = width === 32 ? -1 : ~(-1 << width);
    // Each int is taken to reach into the next word.
    const words = (this.words = new Int32Array(((length * width) >> 5) + 2));
    for (let at = 0, bit = 0; at < length; at++, bit += width) {
      const distance = (numbers[at] - least) | 0;
      words[bit >> 5] |= distance << (bit & 31);
      words[(bit >> 5) + 1] = (distance >>> 1) >>> (~bit & 31);
    }
    this.bytes = bytesOfTyped(words);
  }

  at(index: number): unknown {
    const int = this.intAt(index);
    // The host would otherwise box a small int, and the program's code would then expect boxes.
    return (int | 0) === int ? int | 0 : int;
  }

  firstDifference({ values, start, stride }: Strip, from: number, to: number): number {
    for (let at = from; at < to; at++) {
      const value = values[start + at * stride];
      if (typeof value !== 'number' || value !== this.intAt(at)) return at;
      if (value === 0 && 1 / value < 0) return at;
    }
    return to;
  }

  protected intAt(index: number): number {
    const { words } = this;
    const bit = index * this.width;
    const bits = (words[bit >> 5] >>> (bit & 31)) | ((words[(bit >> 5) + 1] << 1) << (~bit & 31));
    return this.least + ((bits & this.mask) >>> 0);
  }
}

/** Only true and false, as in a sieve. */
class Flags extends Ints {
  override at(index: number): boolean {
    return this.intAt(index) === 1;
  }

  override firstDifference({ values, start, stride }: Strip, from: number, to: number): number {
    let at = from;
    while (at < to && Object.is(values[start + at * stride], this.intAt(at) === 1)) at++;
    return at;
  }
}

class Floats extends Packed {
  readonly length: number;
  readonly bytes: number;

  constructor(private readonly copy: Float64Array) {
    super();
    this.length = copy.length;
    this.bytes = bytesOfTyped(copy);
  }

  at(index: number): number {
    return this.copy[index];
  }

  firstDifference({ values, start, stride }: Strip, from: number, to: number): number {
    for (let at = from; at < to; at++) {
      const value = values[start + at * stride];
      if (typeof value !== 'number' || !Object.is(value, this.copy[at])) return at;
    }
    return to;
  }
}

/** How many values change, and are copied, together. */
export const CHUNK = 2048;

const NUMBERS = new Float64Array(CHUNK);

/** Null unless all are the same, numbers or booleans. The garbage collector need not look at these. */
export function packed(strip: Strip): Column | null {
  const { values, start, stride, length } = strip;
  const repeated = new Repeated(values[start], length);
  if (repeated.nextDifference(strip, 0) === length) return repeated;
  if (typeof values[start] === 'boolean') return flagsOf(strip);
  let [least, greatest, areInts] = [Infinity, -Infinity, true];
  for (let at = 0; at < length; at++) {
    const value = values[start + at * stride];
    if (typeof value !== 'number') return null;
    NUMBERS[at] = value;
    if (value < least) least = value;
    if (value > greatest) greatest = value;
    if (Math.floor(value) !== value || (value === 0 && 1 / value < 0)) areInts = false;
  }
  return areInts && greatest - least < 2 ** 32
    ? new Ints(NUMBERS, length, least, greatest)
    : new Floats(NUMBERS.slice(0, length));
}

function flagsOf({ values, start, stride, length }: Strip): Flags | null {
  for (let at = 0; at < length; at++) {
    const value = values[start + at * stride];
    if (typeof value !== 'boolean') return null;
    NUMBERS[at] = value ? 1 : 0;
  }
  return new Flags(NUMBERS, length, 0, 1);
}
