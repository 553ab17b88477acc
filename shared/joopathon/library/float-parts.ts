/** The exact value of a double. */
import { toInt } from '../code/scalars';
import { exponentOf, scaled } from '../runtime/elementary/doubles';
import type { Ratio } from '../runtime/library-number';
import { wholeToInt } from '../runtime/numbers';

/** A finite double as `odd × 2^twos`. Zero has zero for both. */
export function binaryParts(double: number): { odd: number; twos: number } {
  if (double === 0) return { odd: 0, twos: 0 };
  let twos = exponentOf(double) - 52;
  let odd = scaled(double, -twos);
  for (; odd % 2 === 0; odd /= 2) twos++;
  return { odd, twos };
}

/** It raises for nan and the infinities. */
export function ratioOfDouble(double: number): Ratio {
  if (Number.isInteger(double) || !Number.isFinite(double)) return [wholeToInt(double), 1];
  const { odd, twos } = binaryParts(double);
  return [odd, toInt(1n << BigInt(-twos))];
}
