import fc from 'fast-check';
import { expect, test } from 'vitest';
import { greater, less } from '../../../shared/joopathon/runtime/ordering';
import { Raised } from '../../../shared/joopathon/runtime/exceptions';
import { findEntry } from '../../../shared/joopathon/library/library';
import { indicesByRank } from '../../../shared/joopathon/library/ranking';
import { truncatedQuotient } from '../../../shared/joopathon/runtime/long-division';
import { toStr } from '../../../shared/joopathon/runtime/strings';
import { toFloat, WholeFloat } from '../../../shared/joopathon/code/scalars';
import { Dict } from '../../../shared/joopathon/runtime/tables';
import { Tuple, type Implementation, type Value } from '../../../shared/joopathon/runtime/values';

/** Set FUZZ_RUNS for a long run. */
const RUNS = { seed: 2026, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };

const [loads, dumps] = ['json.loads', 'json.dumps'].map(
  (name) => (findEntry(name)!.definition as { code: Implementation }).code,
);

test('json.loads accepts what the host accepts, and raises ValueError for the rest', () => {
  const damaged = fc
    .tuple(
      fc.json({ noUnicodeString: false }),
      fc.nat(),
      fc.nat(2),
      fc.constantFrom('', ...'[]{},:"\\-.e0 \n'),
    )
    .map(([text, place, cut, added]) => {
      const characters = [...text];
      characters.splice(place % (characters.length + 1), cut, added);
      return characters.join('');
    });
  const attempt = (read: () => unknown) => {
    try {
      return JSON.stringify(read());
    } catch (thrown) {
      if (thrown instanceof SyntaxError || (thrown instanceof Raised && thrown.is('ValueError')))
        return null;
      throw thrown;
    }
  };
  fc.assert(
    fc.property(damaged, (text) => {
      const ours = attempt(() =>
        JSON.parse((dumps(loads(text)) as string).replaceAll('Infinity', '1e999')),
      );
      expect(ours).toBe(attempt(() => JSON.parse(text.replaceAll('Infinity', '1e999'))));
    }),
    RUNS,
  );
});

test('a dict behaves as a map keyed by the text of each value, at any size', () => {
  // Around these, a key stops fitting in its code.
  const edges = [2 ** 14, 2 ** 29, 2 ** 31].flatMap((edge) => [edge - 1, edge, -edge, -edge - 1]);
  const floats = [0, -0, 1, 2 ** 29, 2 ** 31, 2 ** 60].map((whole) => new WholeFloat(whole));
  const atom = fc.oneof(
    fc.integer({ min: -1, max: 2 }),
    fc.nat(40),
    fc.nat(20).map(String),
    fc.constantFrom<Value>(...edges, ...floats, 2n ** 60n, 0.5, NaN, true, null),
  );
  const key = fc.oneof(
    atom,
    fc.array(atom, { maxLength: 3 }).map((items) => new Tuple(items)),
  );
  const textOf = (value: Value): string => {
    if (value instanceof Tuple) return `(${value.items.map(textOf)})`;
    if (value instanceof WholeFloat) return String(BigInt(value.value));
    return typeof value === 'string' ? `"${value}"` : String(value);
  };
  const action = fc.constantFrom('set', 'set', 'set', 'take', 'take first', 'take last', 'copy');
  fc.assert(
    fc.property(fc.array(fc.tuple(action, key), { maxLength: 500, size: 'max' }), (steps) => {
      let dict = new Dict();
      const model = new Map<string, [Value, number]>();
      steps.forEach(([action, given], at) => {
        const ends = { 'take first': 0, 'take last': -1 } as Record<string, number>;
        const key = action in ends ? ([...model.values()].at(ends[action])?.[0] ?? given) : given;
        const known = model.get(textOf(key));
        expect(dict.get(key)).toBe(known?.[1]);
        if (action === 'set') {
          dict.set(key, at);
          model.set(textOf(key), [known ? known[0] : key, at]);
        } else if (action === 'copy') {
          if (at % 8 === 0) dict = new Dict().setAll(dict);
        } else {
          expect(dict.take(key)).toBe(known?.[1]);
          model.delete(textOf(key));
        }
      });
      expect([dict.size, ...dict.entries()]).toEqual([model.size, ...model.values()]);
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 10 },
  );
});

test('sorting by rank gives the order that comparing gives', () => {
  const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.double({ noNaN: true }).map(toFloat));
  const text = fc.string({ unit: 'binary', maxLength: 2 }).map(toStr);
  const lists = [number, text, fc.tuple(text, number).map((items) => new Tuple(items))].map((key) =>
    fc.array<Value>(key, { minLength: 200, maxLength: 300 }),
  );
  fc.assert(
    fc.property(fc.oneof(...lists), (keys) => {
      const compare = (a: number, b: number) =>
        +greater(keys[a], keys[b]) - +less(keys[a], keys[b]);
      expect([...indicesByRank(keys)!]).toEqual([...keys.keys()].sort(compare));
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 20 },
  );
  expect(indicesByRank([...Array(300).keys(), 'a'])).toBeNull();
});

test('a short quotient of long ints is exact', () => {
  const long = fc.tuple(fc.integer({ min: 4090, max: 9000 }), fc.bigInt(-(2n ** 300n), 2n ** 300n));
  fc.assert(
    fc.property(long, fc.bigInt(0n, 2n ** 66n), fc.bigInt(-2n, 2n), ([bits, low], times, rest) => {
      const divisor = (1n << BigInt(bits)) + low;
      const dividend = divisor * times + rest;
      expect(truncatedQuotient(dividend, divisor)).toBe(dividend / divisor);
    }),
    RUNS,
  );
});

test('a tuple key is found by its value, and keeps the floats that it was written with', () => {
  const dict = new Dict();
  const written = new Tuple([new WholeFloat(1), 2]);
  dict.set(written, 'first');
  dict.set(new Tuple([1, 2]), 'second');
  dict.set(Infinity, 'far');
  expect(dict.get(new Tuple([1, new WholeFloat(2)]))).toBe('second');
  expect(dict.keys()).toStrictEqual([written, Infinity]);
  dict.delete(written);
  dict.set(new Tuple([1, 2]), 'third');
  const keys = dict.keys().map((key) => (key instanceof Tuple ? key.items : key));
  expect(keys).toStrictEqual([Infinity, [1, 2]]);
});
