/** The short cuts for common numerals agree with the host's general conversions. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { floatRepr } from '../../../shared/joopathon/code/scalars';
import { roundDouble, scaled, shortNumeral } from '../../../shared/joopathon/runtime/decimal';

const RUNS = { seed: 1, numRuns: 3000 };

const price = fc
  .tuple(fc.integer(), fc.constantFrom(10, 100, 1000))
  .map(([digits, scale]) => digits / scale)
  .filter((double) => !Number.isInteger(double));

test('a price is written with the fewest digits', () => {
  fc.assert(
    fc.property(price, (double) => floatRepr(double) === String(double)),
    RUNS,
  );
});

test('a price is rounded from its exact value', () => {
  const agrees = fc.property(price, fc.nat(3), (double, decimals) => {
    const size = Number(`${scaled(Math.abs(double), decimals)}e-${decimals}`);
    return Object.is(roundDouble(double, decimals), Math.sign(double) * size);
  });
  fc.assert(agrees, RUNS);
});

test('a short numeral is read as the host reads it, and all else is declined', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0123456789012345-. '), maxLength: 15 });
  const agrees = fc.property(text, (given) => {
    expect(shortNumeral(given, false)).toBe(/^-?\d+$/.test(given) ? Number(given) : NaN);
    expect(shortNumeral(given, true)).toBe(/^-?\d*\.?\d+$/.test(given) ? Number(given) : NaN);
  });
  fc.assert(agrees, RUNS);
});
