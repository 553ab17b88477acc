/** Where C would give nan or an infinity for finite arguments, Python raises. */
import { toFloat } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import type { LibraryEntry } from '../../../runtime/library-entry';
import { preview } from '../../../runtime/preview';
import { define } from '../../../runtime/rows';
import type { Value } from '../../../runtime/values';
import { needDouble } from '../../numbers';

export function outsideDomain(name: string, ...values: Value[]): never {
  return fail(
    'ValueError',
    `${name} is not defined for ${values.map((value) => preview(value)).join(' and ')}`,
  );
}

export function tooLarge(name: string): never {
  return fail('OverflowError', `the result of ${name} is too large for a float`);
}

/** The row of a function of one double, which gives nan outside its domain and at its poles. */
export function real(name: string, help: string, compute: (x: number) => number): LibraryEntry {
  return define(`(${name} x)`, 'float', 'pure', help, (value: Value) => {
    const x = needDouble(value, name);
    const result = compute(x);
    if (Number.isNaN(result) && !Number.isNaN(x)) outsideDomain(name, value);
    if (!Number.isFinite(result) && Number.isFinite(x)) tooLarge(name);
    return toFloat(result);
  });
}

/** The same for two doubles, which the usage names. */
export function realOfTwo(
  name: string,
  parameters: string,
  help: string,
  compute: (a: number, b: number) => number,
): LibraryEntry {
  return define(`(${name} ${parameters})`, 'float', 'pure', help, (first: Value, second: Value) => {
    const a = needDouble(first, name);
    const b = needDouble(second, name);
    const result = compute(a, b);
    if (Number.isNaN(result) && !Number.isNaN(a) && !Number.isNaN(b))
      outsideDomain(name, first, second);
    if (!Number.isFinite(result) && Number.isFinite(a) && Number.isFinite(b)) tooLarge(name);
    return toFloat(result);
  });
}
