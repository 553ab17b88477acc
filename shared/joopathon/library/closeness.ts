import { fail } from '../runtime/exceptions';
import type { Value } from '../runtime/values';
import { needDouble } from './numbers';

/** `name` is that of the function which the program called. */
export function isClose(
  first: Value,
  second: Value,
  relTol: Value = 1e-9,
  absTol: Value = 0,
  name = 'isclose',
): boolean {
  const [a, b, relative, absolute] = [first, second, relTol, absTol].map((value) =>
    needDouble(value, name),
  );
  if (relative < 0 || absolute < 0) fail('ValueError', 'a tolerance cannot be negative');
  if (!Number.isFinite(a) || !Number.isFinite(b)) return a === b;
  const gap = Math.abs(a - b);
  return gap === 0 || gap <= absolute || gap <= relative * Math.max(Math.abs(a), Math.abs(b));
}
