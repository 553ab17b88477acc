import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  compareStrings,
  concat,
  LONG_STRING,
  Rope,
  textOf,
  toStr,
  type Str,
} from '../../../shared/joopathon/runtime/strings';

/** Set FUZZ_RUNS for a long run. */
const RUNS = { seed: 2026, numRuns: Number(process.env.FUZZ_RUNS ?? 150) };

const text = fc
  .tuple(
    fc.constantFrom('a', 'bc', 'é', '😀', 'x𝒳', '\uffff'),
    fc.constantFrom(0, 1, 3, 50, 200, 4100),
  )
  .map(([unit, count]) => unit.repeat(count));

/** Without joining the pieces of the value itself. */
function expectPart(value: Str, model: string[], start: number, end: number): Str {
  const part = value.slice(start, end);
  const wanted = model.slice(start, end).join('');
  expect([part.length, textOf(part) === wanted]).toEqual([end - start, true]);
  expect(part instanceof Rope).toBe(wanted.length !== end - start);
  return part;
}

test('a string acts as its list of code points does, however it was made and read', () => {
  const step = fc.record({
    kind: fc.constantFrom('append', 'append', 'append', 'prepend', 'read', 'read', 'cut', 'join'),
    /** Any earlier string may be the one that is used next. */
    age: fc.constantFrom(0, 0, 0, 0, 1, 3),
    text,
    bounds: fc.tuple(fc.nat(), fc.constantFrom(0, 1, 2, 40, 9000)),
  });
  const property = fc.property(fc.array(step, { minLength: 20, maxLength: 40 }), (steps) => {
    const made: [Str, string[]][] = [['', []]];
    for (const { kind, age, text, bounds } of steps) {
      const [value, model] = made.at(-1 - age) ?? made[0];
      const start = bounds[0] % (model.length + 1);
      const end = Math.min(start + bounds[1], model.length);
      if (kind === 'append') made.push([concat(value, toStr(text)), [...model, ...text]]);
      if (kind === 'prepend') made.push([concat(toStr(text), value), [...text, ...model]]);
      if (kind === 'read') expectPart(value, model, start, end);
      if (kind === 'cut')
        made.push([expectPart(value, model, start, end), model.slice(start, end)]);
      if (kind === 'join' && value instanceof Rope) {
        expect(value.indexAt(model.slice(0, start).join('').length)).toBe(start);
      }
    }
    for (const [value, model] of made) {
      expect([value.length, textOf(value) === model.join('')]).toEqual([model.length, true]);
      if (value instanceof Rope && !value.isWide) expect(value.length).toBeGreaterThan(LONG_STRING);
    }
  });
  fc.assert(property, RUNS);
});

test('strings are ordered by code point', () => {
  const ordered = ['', 'a', 'a😀', '\uffff', '😀', '😀a', '😁'];
  const sorted = ordered.toReversed().map(toStr).sort(compareStrings);
  expect(sorted.map(textOf)).toEqual(ordered);
});

// This would take many minutes if its time were quadratic.
test.each(['ab', 'a😀'])('a string that grows by %s can be read in each round', (tail) => {
  let value: Str = 'x';
  for (let round = 0; round < 300_000; round++) {
    value = concat(concat(value, value.slice(round >> 1, (round >> 1) + 1)), toStr(tail));
  }
  expect([value.length, textOf(value.slice(900_000, 900_001))]).toEqual([900_001, [...tail][1]]);
});
