import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LIBRARY } from '../../../shared/catalog/library';
import { METHODS, type TypeWithMethods } from '../../../shared/catalog/methods';
import { Op } from '../../../shared/code/op';
import { CodeNode } from '../../../shared/code/program';
import { MachineRuntime } from '../../../shared/machine/machine-runtime';
import { Raised } from '../../../shared/runtime/exceptions';
import { JSON_MODULE } from '../../../shared/runtime/library/json';
import { methodsOfType } from '../../../shared/runtime/library/methods';
import { WholeFloat } from '../../../shared/runtime/scalars';
import { Dict } from '../../../shared/runtime/tables';
import { Tuple, type Implementation } from '../../../shared/runtime/values';
import { capturingIo, linkText } from '../../support/programs';

/** Set FUZZ_RUNS for a long run. */
const RUNS = { seed: 2026, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };

const { loads, dumps } = JSON_MODULE as Record<string, Implementation>;

test('every name in the catalog has a value', () => {
  const runtime = new MachineRuntime(linkText(''), capturingIo());
  for (const { number, usage } of LIBRARY.values()) {
    expect(runtime.valueOfLeaf(new CodeNode(Op.Library, 0, [], number)), usage).toBeDefined();
  }
  for (const type of Object.keys(METHODS) as TypeWithMethods[]) {
    for (const [name, { signature, implementation }] of methodsOfType(type)) {
      expect([name >= 0, typeof implementation], signature.usage).toEqual([true, 'function']);
    }
  }
});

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
        JSON.parse((dumps([loads(text)], [null]) as string).replaceAll('Infinity', '1e999')),
      );
      expect(ours).toBe(attempt(() => JSON.parse(text.replaceAll('Infinity', '1e999'))));
    }),
    RUNS,
  );
});

test('a dict with tuple keys behaves as a map keyed by their text', () => {
  // Around these, a tuple stops fitting in one number.
  const edges = [2 ** 16, 2 ** 24].flatMap((edge) => [edge - 1, edge, -edge, -edge - 1]);
  const item = fc.oneof(fc.constantFrom(0, 1, -1), fc.constantFrom(0.5, 'a', ...edges));
  const items = fc.array(item, { minLength: 1, maxLength: 4 });
  const steps = fc.array(fc.tuple(fc.boolean(), items), { maxLength: 400, size: 'max' });
  fc.assert(
    fc.property(steps, (operations) => {
      const dict = new Dict();
      const model = new Map<string, number>();
      operations.forEach(([isDeletion, items], at) => {
        const key = new Tuple(items);
        if (isDeletion) return expect(dict.delete(key)).toBe(model.delete(items.join()));
        dict.set(key, at);
        model.set(items.join(), at);
      });
      expect(dict.entries().map(([key, value]) => [(key as Tuple).items.join(), value])).toEqual([
        ...model,
      ]);
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 10 },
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
  expect(dict.keys()).toStrictEqual([Infinity, new Tuple([1, 2])]);
});
