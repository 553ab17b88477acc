/** The frozen tables may gain lines. A line that changes breaks every file that has been built. */
import { expect, test } from 'vitest';
import { SHAPES } from '../../../shared/joopathon/bytecode/grammar';
import { format1Library } from '../../../shared/joopathon/bytecode/format-1';
import { findEntry } from '../../../shared/joopathon/library/library';
import { reservedNames } from '../../../shared/joopathon/catalog/names';
import { Op } from '../../../shared/joopathon/code/op';
import { frozenFile } from './support';

const OPS = Object.values(Op).filter((value) => typeof value === 'number');

const CURRENT = {
  operators: OPS.map((op) => `${op} ${Op[op]}`),
  library: format1Library().flatMap((stored, number) => {
    const { module, name } = findEntry(stored!)!;
    return `${number} ${module ?? '-'} ${name}`;
  }),
  members: reservedNames().flatMap((name, number) => (name === '' ? [] : `${number} ${name}`)),
};

test.each(Object.entries(CURRENT))('no number among the %s has changed', (table, rows) => {
  // Version 2 lists what it adds, and numbers no names of the library.
  const frozen = (table === 'library' ? [1] : [1, 2]).flatMap((version) =>
    Buffer.from(frozenFile(`../format-${version}/${table}.txt`))
      .toString()
      .trim()
      .split('\n'),
  );
  expect(rows.toSorted()).toEqual(frozen.toSorted());
});

test('every operator is one byte below 128, and all but the identifiers have a shape', () => {
  expect(Math.max(...OPS)).toBeLessThan(0x80);
  expect(OPS.filter((op) => !SHAPES.has(op)).map((op) => Op[op])).toEqual(
    'Local Outer Global Field Function Class Enum Library'.split(' '),
  );
});
