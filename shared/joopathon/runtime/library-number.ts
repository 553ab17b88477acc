import type { Int } from '../code/scalars';
import { LibraryObject } from './library-object';
import type { Value } from './values';

/** In lowest terms, with the sign on the numerator. */
export type Ratio = readonly [numerator: Int, denominator: Int];

/** The function that asks for an int. `round` takes a tie to the even one. */
export type ToWhole = 'trunc' | 'floor' | 'ceil' | 'round';

/** A library object that `int`, `float`, `round`, `%` formats and `math` take as a number. */
export abstract class LibraryNumber extends LibraryObject {
  abstract toDouble(): number;
  abstract toInt(way: ToWhole): Int;
  abstract toRatio(): Ratio;
  /** A number of its own type, with so many decimals. */
  abstract round(decimals: Int): Value;
}
