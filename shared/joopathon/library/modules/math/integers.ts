import { toInt, type Int } from '../../../code/scalars';
import { checkIntBits } from '../../../runtime/limits';
import { bitLength, floorDivideInts, multiplyInts, subtractInts } from '../../../runtime/numbers';
import { define } from '../../../runtime/rows';
import { needInt } from '../../../runtime/type-name';
import type { Value } from '../../../runtime/values';
import { greatestCommonDivisor, wholeRoot } from '../../ratios';
import { outsideDomain } from './domain';

function needNatural(value: Value, name: string): Int {
  const number = needInt(value, `the argument of ${name}`);
  return number < 0 ? outsideDomain(name, number) : number;
}

function isqrt(value: Value): Int {
  const number = needNatural(value, 'isqrt');
  return number < 2 ** 50
    ? Math.floor(Math.sqrt(number as number))
    : toInt(wholeRoot(BigInt(number)));
}

function gcd(...values: Value[]): Int {
  let divisor: Int = 0;
  for (const value of values)
    divisor = greatestCommonDivisor(divisor, needInt(value, 'each argument of gcd'));
  return divisor;
}

function lcm(...values: Value[]): Int {
  let multiple: Int = 1;
  for (const value of values) {
    const int = needInt(value, 'each argument of lcm');
    multiple =
      int === 0
        ? 0
        : multiplyInts(multiple, floorDivideInts(int, greatestCommonDivisor(multiple, int)));
  }
  return multiple < 0 ? -multiple : multiple;
}

/** The product of `count` ints, from `top` down. There are no more than that above zero. */
function falling(top: Int, count: Int): Int {
  checkIntBits(Number(count) * Math.max(bitLength(top) - 2, 1));
  return count === 0 ? 1 : product(top, Number(count));
}

/** Halving keeps the factors of a size, which is what multiplies fast. */
function product(top: Int, count: number): Int {
  const half = count >> 1;
  return half === 0
    ? top
    : multiplyInts(product(top, half), product(subtractInts(top, half), count - half));
}

function factorial(value: Value): Int {
  const count = needNatural(value, 'factorial');
  return falling(count, count);
}

function perm(n: Value, k: Value = null): Int {
  const [all, taken] = [n, k ?? n].map((value) => needNatural(value, 'perm'));
  return taken > all ? 0 : falling(all, taken);
}

function comb(n: Value, k: Value): Int {
  const [all, taken] = [n, k].map((value) => needNatural(value, 'comb'));
  if (taken > all) return 0;
  const left = subtractInts(all, taken);
  const fewer = left < taken ? left : taken;
  return floorDivideInts(falling(all, fewer), falling(fewer, fewer));
}

export const INTEGER_ROWS = [
  define('(isqrt n)', 'int', 'pure', 'The square root of an int, rounded down.', isqrt),
  define('(gcd ints…)', 'int', 'pure', 'The greatest common divisor.', gcd),
  define('(lcm ints…)', 'int', 'pure', 'The least common multiple.', lcm),
  define('(factorial n)', 'int', 'pure', 'The product of the ints from 1 to n.', factorial),
  define('(comb n k)', 'int', 'pure', 'The number of ways to choose k of n things.', comb),
  define('(perm n [k])', 'int', 'pure', 'The number of ways to put k of n things in a row.', perm),
];
