import type { Float, Int } from '../code/scalars';
import type { LibraryEntry } from '../runtime/library-entry';
import { bitLength, toDouble } from '../runtime/numbers';
import { define, property } from '../runtime/rows';
import { Tuple } from '../runtime/values';
import { ratioOfDouble } from './float-parts';

const RATIO_HELP = 'A tuple of the numerator and the denominator, in lowest terms.';

function bitCount(self: Int): number {
  let count = 0;
  for (const bit of self.toString(2)) if (bit === '1') count++;
  return count;
}

export function intMethods(): LibraryEntry[] {
  return [
    define(
      '(bit-length)',
      'small int',
      'pure',
      'The number of binary digits, without the sign.',
      bitLength,
    ),
    define(
      '(bit-count)',
      'small int',
      'pure',
      'The number of ones among the binary digits.',
      bitCount,
    ),
    define('(as-integer-ratio)', 'tuple', 'pure', RATIO_HELP, (self: Int) => new Tuple([self, 1])),
    property('numerator', 'int', 'The int itself, as for a Fraction.', (self: Int) => self),
    property('denominator', 'int', 'Always 1, as for a Fraction.', () => 1),
  ];
}

export function floatMethods(): LibraryEntry[] {
  return [
    define('(is-integer)', 'bool', 'pure', 'Whether it is a whole number.', (self: Float) =>
      Number.isInteger(toDouble(self)),
    ),
    define(
      '(as-integer-ratio)',
      'tuple',
      'pure',
      RATIO_HELP,
      (self: Float) => new Tuple(ratioOfDouble(toDouble(self))),
    ),
  ];
}
