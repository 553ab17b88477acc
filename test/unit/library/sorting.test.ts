/** Sorting takes a different way for short, middling and long lists, and for each kind of key. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toFloat } from '../../../shared/joopathon/code/scalars';
import { sortByKeys } from '../../../shared/joopathon/library/ordering';
import { compare } from '../../../shared/joopathon/runtime/ordering';
import { Tuple, type Value } from '../../../shared/joopathon/runtime/values';

const int = fc.oneof(fc.integer({ min: -5, max: 5 }), fc.maxSafeInteger());
const float = fc
  .oneof(fc.double({ noNaN: true }), fc.constantFrom(0, -0, 1, 0.5, Infinity, -Infinity))
  .map(toFloat);
const text = fc.string({ maxLength: 2 });

const KEYS: Record<string, fc.Arbitrary<Value>> = {
  'close ints': fc.nat(50),
  numbers: fc.oneof(int, float),
  strings: text,
  tuples: fc.tuple(fc.nat(3), text, float).map((items) => new Tuple(items)),
};

test.each(Object.entries(KEYS))('%s are sorted stably, in either direction', (_, key) => {
  for (const length of [0, 1, 2, 5, 12, 13, 199, 200, 2500]) {
    const keys = fc.sample(key, { seed: length, numRuns: length });
    const places = keys.map((_, at) => at);
    for (const sign of [1, -1]) {
      const expected = [...places].sort((a, b) => sign * (compare(keys[a], keys[b]) as number));
      expect(sortByKeys([...keys], [...places], sign < 0)).toEqual(expected);
    }
  }
});
