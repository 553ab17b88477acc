/** Dicts and hashsets that change while they are gone through, or that are used for long. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { WholeFloat } from '../../../shared/joopathon/code/scalars';
import { Raised } from '../../../shared/joopathon/runtime/exceptions';
import { iterate } from '../../../shared/joopathon/runtime/iteration';
import { Range } from '../../../shared/joopathon/runtime/range';
import {
  areDisjoint,
  isWithin,
  selection,
  union,
} from '../../../shared/joopathon/runtime/plain-sets';
import { HashSet } from '../../../shared/joopathon/runtime/tables';
import type { Value } from '../../../shared/joopathon/runtime/values';

function upTo(count: number): number[] {
  return [...Array(count).keys()];
}

/** The keys that a loop with this body is given, and then the class of what it raises, if anything. */
function loop(set: HashSet, body: (key: Value) => void): Value[] {
  const cursor = iterate(set);
  const seen: Value[] = [];
  try {
    for (let key; (key = cursor.next() as Value | undefined) !== undefined; body(key))
      seen.push(key);
  } catch (thrown) {
    if (!(thrown instanceof Raised)) throw thrown;
    seen.push(thrown.exception.type.name);
  }
  return seen;
}

describe('a loop over a table', () => {
  test('misses no key when one that comes and goes makes the table close its gaps', () => {
    const set = HashSet.of([...upTo(20), NaN, 20]);
    for (const key of upTo(18)) set.delete(key);
    const seen = loop(set, () => {
      set.set('passing', null);
      set.delete('passing');
    });
    expect(seen).toEqual([18, 19, NaN, 20]);
  });

  test.each([1, 2, 3, 50])('that replaces each of its %i keys raises after the last', (count) => {
    const set = HashSet.of(upTo(count));
    const seen = loop(set, (key) => {
      set.delete(key);
      set.set(`new ${key as number}`, null);
    });
    expect(seen).toEqual([...upTo(count), 'RuntimeError']);
  });

  test('is given a key that replaces one still to come', () => {
    const set = HashSet.of(upTo(3));
    expect(loop(set, () => set.delete(2) && set.set(9, null))).toEqual([0, 1, 9]);
  });
});

test('a table finds its ints however close or far apart they come to lie', () => {
  const key = fc.oneof(
    { weight: 30, arbitrary: fc.nat(400) },
    { weight: 1, arbitrary: fc.constantFrom(-1, 0.5, 3000, 2 ** 40) },
  );
  const action = fc.constantFrom('add', 'add', 'add', 'delete', 'add as float', 'delete as float');
  const steps = fc.array(fc.tuple(action, key), { minLength: 300, maxLength: 600 });
  const agrees = fc.property(steps, fc.boolean(), (given, hasFloats) => {
    const [set, model] = [new HashSet(), new Set<number>()];
    for (const [name, number] of given) {
      const isFloat = name.endsWith('float') && Number.isInteger(number);
      const sought = isFloat ? new WholeFloat(number) : number;
      if (set.has(sought) !== model.has(number)) return false;
      if (name.startsWith('delete')) {
        if (set.delete(sought) !== model.delete(number)) return false;
      } else {
        set.insert(hasFloats ? sought : number);
        model.add(number);
      }
    }
    return set.size === model.size && upTo(401).every((int) => set.has(int) === model.has(int));
  });
  fc.assert(agrees, { seed: 1, numRuns: 60 });
});

test('sets combine in order, whether or not their items lie close, and after any changes', () => {
  const item = fc.oneof(
    { weight: 40, arbitrary: fc.nat(70) },
    { weight: 4, arbitrary: fc.nat(400) },
    { weight: 1, arbitrary: fc.constantFrom<Value>(-1, 0.5, 2 ** 40, 'a', null) },
  );
  const items = fc.array(item, { maxLength: 120, size: 'max' });
  const made = fc.tuple(items, items, fc.nat(120)).map(([added, deleted, count]) => {
    const [set, model] = [HashSet.of(added.slice(0, count)), new Set(added.slice(0, count))];
    for (const each of deleted) expect(set.delete(each)).toBe(model.delete(each));
    return { set, model: [...model] };
  });
  const holds = (set: HashSet, model: Value[]) => {
    expect([set.size, set.keys()]).toEqual([model.length, model]);
    expect(upTo(401).filter((int) => set.has(int) !== model.includes(int))).toEqual([]);
  };
  const agrees = fc.property(made, made, (a, b) => {
    const shared = a.model.filter((each) => b.model.includes(each));
    const onlyLeft = a.model.filter((each) => !shared.includes(each));
    const united = union(a.set, b.set);
    holds(united, [...new Set([...a.model, ...b.model])]);
    holds(selection(a.set, b.set, true), shared);
    holds(selection(a.set, b.set, false), onlyLeft);
    expect(isWithin(a.set, b.set)).toBe(onlyLeft.length === 0);
    expect(isWithin(b.set, united)).toBe(true);
    expect(areDisjoint(a.set, b.set)).toBe(shared.length === 0);
    united.insert(99);
    holds(a.set, a.model);
  });
  fc.assert(agrees, { seed: 1, numRuns: 300 });
});

// Each of these would take minutes if its time were quadratic.
describe('a large table stays quick', () => {
  const COUNT = 200_000;

  test('while one string comes and goes', () => {
    const set = HashSet.of(upTo(COUNT).map(String));
    for (let round = 0; round < COUNT; round++) {
      set.set('passing', null);
      set.delete('passing');
    }
    expect([set.size, set.has('passing'), set.has('7')]).toEqual([COUNT, false, true]);
  });

  test('with ints that differ only in their high bits', () => {
    const set = HashSet.of(upTo(COUNT).map((high) => BigInt(high + 1) << 64n));
    const sought = [7n << 64n, new WholeFloat(2 ** 64), (7n << 64n) + 1n];
    expect([set.size, ...sought.map((key) => set.delete(key))]).toEqual([COUNT, true, true, false]);
  });

  test('with long strings of one length', () => {
    const keyOf = (number: number) => String(number).padStart(17_000, 'x');
    const set = HashSet.of(upTo(5000).map(keyOf));
    const found = [keyOf(7), keyOf(7), keyOf(5000)].map((key) => set.delete(key));
    expect([set.size, ...found]).toEqual([4999, true, false, false]);
  });

  test('with ranges that all have one start', () => {
    const set = HashSet.of(upTo(COUNT).map((stop) => new Range(0, stop, 1)));
    expect([set.size, set.has(new Range(5, 5, 2)), set.has(new Range(0, 1, 7))]).toEqual([
      COUNT,
      true,
      true,
    ]);
  });
});
