import { Column, type Measure, type Strip } from './columns';

const PATCH_BYTES = 160;
const BYTES_PER_CHANGE = 16;
/** A patch holds all the changes since its whole column, so it grows until a new one is worth more. */
const SHARE_OF_WHOLE = 1 / 3;

/** A column as an earlier one with a few other values, for a program that writes here and there. */
export class Patch extends Column {
  readonly length: number;
  readonly bytes: number;

  private constructor(
    private readonly base: Column,
    /** Rising. */
    private readonly places: readonly number[],
    private readonly changes: readonly unknown[],
  ) {
    super();
    this.length = base.length;
    this.bytes = PATCH_BYTES + BYTES_PER_CHANGE * places.length;
  }

  /** Null if too much differs. */
  static over({ whole }: Column, strip: Strip): Patch | null {
    const most = (SHARE_OF_WHOLE * whole.bytes - PATCH_BYTES) / BYTES_PER_CHANGE;
    if (most < 1 || whole.length !== strip.length) return null;
    const places: number[] = [];
    for (let at = 0; (at = whole.nextDifference(strip, at)) < strip.length; at++) {
      if (places.push(at) > most) return null;
    }
    const changes = places.map((at) => strip.values[strip.start + at * strip.stride]);
    // A copy has no room to spare.
    return new Patch(whole, places.slice(), changes);
  }

  override get whole(): Column {
    return this.base;
  }

  at(index: number): unknown {
    const change = this.firstChangeFrom(index);
    const isChanged = change < this.places.length && this.places[change] === index;
    return isChanged ? this.changes[change] : this.base.at(index);
  }

  firstDifference(strip: Strip, from: number, to: number): number {
    const { base, places, changes } = this;
    for (let change = this.firstChangeFrom(from), start = from; ; change++) {
      const place = change < places.length ? Math.min(places[change], to) : to;
      const at = base.firstDifference(strip, start, place);
      if (at < place || at === to) return at;
      if (!Object.is(strip.values[strip.start + at * strip.stride], changes[change])) return at;
      start = at + 1;
    }
  }

  bytesBeyond(other: Column, measure: Measure): number {
    let bytes = this.bytes + this.base.bytesBeyond(other, measure);
    this.places.forEach((at, change) => {
      const value = this.changes[change];
      if (at >= other.length || !Object.is(value, other.at(at))) bytes += measure(value);
    });
    return bytes;
  }

  private firstChangeFrom(index: number): number {
    const { places } = this;
    let low = 0;
    for (let high = places.length; low < high;) {
      const middle = (low + high) >> 1;
      if (places[middle] < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
