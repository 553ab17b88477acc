import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ClassIndex } from '../../../renderer/outline/class-index';
import { boxesOf } from '../../../renderer/classes/diagram/boxes';
import { layOut } from '../../../renderer/classes/diagram/layout';
import { DIRECTIONS, neighbourOf } from '../../../renderer/widgets/neighbours';
import { rowsByInheritance, type Row } from '../../../renderer/classes/rows';
import type { ClassBrowserNode } from '../../../shared/protocol/lsp';

const RUNS = { seed: 5, numRuns: 60 };
const START = { line: 0, character: 0 };
const PLACE = { uri: 'file:///a.jp', range: { start: START, end: START } };

/** Class `n` extends class `bases[n]`, which may be itself, an heir, or none of the project's. */
function indexOf(bases: (number | null)[]): ClassIndex {
  const nodes = bases.map((base, number): ClassBrowserNode => ({
    id: `id${number}`,
    name: `C${number}`.repeat(1 + (number % 9)),
    kind: 'class',
    marks: [],
    place: PLACE,
    extent: PLACE,
    children: [],
    base:
      base === null
        ? undefined
        : { name: `C${base}`, id: base < bases.length ? `id${base}` : null },
  }));
  return new ClassIndex([{ uri: PLACE.uri, name: 'a', languageId: 'joopathon', nodes }]);
}

const hierarchies = fc.array(fc.option(fc.nat(12)), { minLength: 1, maxLength: 12 }).map(indexOf);

test('every class has one row, whatever the bases', () => {
  const idsIn = (rows: readonly Row[]): string[] =>
    rows.flatMap(({ node, children }) => [...(node ? [node.id] : []), ...idsIn(children)]);
  const property = fc.property(hierarchies, (index) => {
    expect(idsIn(rowsByInheritance(index)).sort()).toEqual(index.types.map(({ id }) => id).sort());
  });
  fc.assert(property, RUNS);
});

test('boxes lie apart and within the diagram, and the arrow keys reach them all', () => {
  const property = fc.property(hierarchies, (index) => {
    const { boxes, width, height } = layOut(boxesOf(index.types, true));
    for (const a of boxes) {
      const touched = boxes.filter(
        (b) =>
          a.x < b.x + b.width &&
          b.x < a.x + a.width &&
          a.y < b.y + b.height &&
          b.y < a.y + a.height,
      );
      expect(touched).toEqual([a]);
      expect(Math.min(a.x, a.y, width - a.x - a.width, height - a.y - a.height)).toBeGreaterThan(0);
    }
    const reached = new Set([boxes[0]]);
    for (const box of reached) {
      for (const way of Object.values(DIRECTIONS))
        reached.add(neighbourOf(box, way!, boxes) ?? box);
    }
    expect(reached.size).toBe(boxes.length);
  });
  fc.assert(property, RUNS);
});

test("a lineage holds a class's ancestors and heirs, and not its siblings", () => {
  const index = indexOf([null, 0, 0, 1, 3]);
  const ids = index.lineageOf(index.types[1]).map(({ id }) => id);
  expect(ids.sort()).toEqual(['id0', 'id1', 'id3', 'id4']);
});

test('a class with very many heirs has them in a column', () => {
  const { width, height } = layOut(boxesOf(indexOf([null, ...Array(40).fill(0)]).types, false));
  expect(width).toBeLessThan(height);
});
