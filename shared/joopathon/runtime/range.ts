import { isInt, toInt, WholeFloat, type Int } from '../code/scalars';
import { Cursor } from './cursor';
import { fail } from './exceptions';
import { bound, position } from './items';
import { keyOfType } from './keys';
import type { LibraryEntry } from './library-entry';
import { LibraryNumber } from './library-number';
import { LibraryObject } from './library-object';
import { LibraryType } from './library-type';
import { floorDivideInts, subtractInts, wholeToInt } from './numbers';
import { preview } from './preview';
import { define, property } from './rows';
import { strideOf } from './stepped-slices';
import type { Value } from './values';

export class Range extends LibraryObject {
  readonly length: Int;
  /** Whether all arithmetic on it stays exact in plain numbers. */
  readonly isSmall: boolean;

  /** The step is not zero. */
  constructor(
    readonly start: Int,
    readonly stop: Int,
    readonly step: Int,
  ) {
    super();
    this.isSmall = isSmall(start) && isSmall(stop) && isSmall(step);
    if (this.isSmall) {
      this.length = Math.max(
        0,
        Math.ceil(((stop as number) - (start as number)) / (step as number)),
      );
    } else {
      const sign = step > 0 ? 1n : -1n;
      const distance = (BigInt(stop) - BigInt(start)) * sign;
      this.length = distance > 0 ? toInt((distance - 1n) / (BigInt(step) * sign) + 1n) : 0;
    }
  }

  get type(): LibraryType {
    return RANGE;
  }

  /** The index is from -1 to the length. */
  at(index: Int): Int {
    if (this.isSmall) return (this.start as number) + (index as number) * (this.step as number);
    return toInt(BigInt(this.start) + BigInt(index) * BigInt(this.step));
  }

  override size(): Int {
    return this.length;
  }

  override iterate(): Cursor {
    return new RangeCursor(this);
  }

  override getItem(index: Value): Int {
    return this.at(position(this, index, this.length));
  }

  override getSlice(start: Value, end: Value): Range {
    const { length, step } = this;
    return new Range(this.at(bound(start, length, 0)), this.at(bound(end, length, length)), step);
  }

  override getSteppedSlice(start: Value, end: Value, by: Value): Range {
    const { first, stop, step } = strideOf(this.length, start, end, by);
    return new Range(this.at(first), this.at(stop), toInt(BigInt(this.step) * BigInt(step)));
  }

  override contains(item: Value): boolean {
    const value = equalInt(item);
    if (value === null) return false;
    const { start, stop, step } = this;
    const isWithin = step > 0 ? start <= value && value < stop : stop < value && value <= start;
    return isWithin && (step === 1 || (BigInt(value) - BigInt(start)) % BigInt(step) === 0n);
  }

  override equals(other: Value): boolean | undefined {
    if (!(other instanceof Range)) return undefined;
    const theirs = other.essentials();
    return this.essentials().every((part, at) => part === theirs[at]);
  }

  override asKey(): Value {
    return keyOfType(RANGE, this.essentials());
  }

  override show(): string {
    return `(range ${this.start} ${this.stop}${this.step === 1 ? '' : ` ${this.step}`})`;
  }

  /** Ranges are equal if they hold the same ints. */
  private essentials(): Int[] {
    const { length, start, step } = this;
    return [length, length > 0 ? start : 0, length > 1 ? step : 0];
  }
}

export const RANGE: LibraryType = new LibraryType('range', { objects: Range, members });

function members(): LibraryEntry[] {
  return [
    property('start', 'int', 'The int that it counts from.', (self: Range) => self.start),
    property('stop', 'int', 'The int that it stops before.', (self: Range) => self.stop),
    property('step', 'int', 'What each int adds to the one before.', (self: Range) => self.step),
    define(
      '(count x)',
      'small int',
      'pure',
      '1 if x is in the range, or else 0.',
      (self: Range, item: Value) => Number(self.contains(item)),
    ),
    define('(index x)', 'int', 'pure', 'The position of x.', indexIn),
  ];
}

function indexIn(range: Range, item: Value): Int {
  if (!range.contains(item)) fail('ValueError', `${preview(item)} is not in the range`);
  return floorDivideInts(subtractInts(equalInt(item)!, range.start), range.step);
}

function equalInt(item: Value): Int | null {
  const value = item instanceof LibraryNumber ? item.asKey!() : item;
  return isInt(value) ? value : value instanceof WholeFloat ? wholeToInt(value.value) : null;
}

class RangeCursor extends Cursor {
  private index = 0;

  constructor(private readonly range: Range) {
    super();
  }

  next(): Value | undefined {
    return this.index < this.range.length ? this.range.at(this.index++) : undefined;
  }
}

function isSmall(value: Int): boolean {
  return value < 2 ** 50 && value > -(2 ** 50);
}
