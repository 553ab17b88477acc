import { Chunk } from '@codemirror/merge';
import { ChangeSet, Text } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changesBetween, hunksBetween, reversalOf } from '../../../renderer/changes/hunks';

const RUNS = { seed: 2026, numRuns: Number(process.env.FUZZ_RUNS ?? 500) };

const texts = fc
  .array(fc.constantFrom('', 'a', 'a b', 'b', '  a', '🐢', '🐍'), { minLength: 1 })
  .map((lines) => Text.of(lines));

test("reverting all of the gutter's hunks gives the old text", () => {
  const property = fc.property(texts, texts, (a, b) => {
    const edits = hunksBetween(`${a}`, `${b}`).map(({ fromA, toA, fromB, toB }) => ({
      from: fromB,
      to: toB,
      insert: a.sliceString(fromA, toA),
    }));
    expect(`${ChangeSet.of(edits, b.length).apply(b)}`).toBe(`${a}`);
  });
  fc.assert(property, RUNS);
});

test("reverting all of the diff's chunks gives the old text", () => {
  const property = fc.property(texts, texts, (a, b) => {
    const edits = Chunk.build(a, b, { override: changesBetween }).map((it) => reversalOf(it, a, b));
    expect(`${ChangeSet.of(edits, b.length).apply(b)}`).toBe(`${a}`);
  });
  fc.assert(property, RUNS);
});
