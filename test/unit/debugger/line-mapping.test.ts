import { ChangeSet, Text } from '@codemirror/state';
import { expect, test } from 'vitest';
import { mapLine } from '../../../renderer/debugger/line-mapping';

const BEFORE = Text.of(['one', '  two', 'three']);

test.each([
  ['a line is put above', { from: 0, insert: 'new\n' }, 3],
  ['Enter is pressed before its code', { from: 6, insert: '\n' }, 3],
  ['Enter is pressed at its end', { from: 9, insert: '\n' }, 2],
  ['the line above is deleted', { from: 0, to: 4 }, 1],
  ['its text is deleted', { from: 4, to: 9 }, 2],
  ['it is deleted with its line end', { from: 4, to: 10 }, null],
  ['it is deleted with the line end before it', { from: 3, to: 9 }, null],
  ['it is joined to the line above', { from: 3, to: 6 }, 1],
  ['all the text is replaced', { from: 0, to: 15, insert: 'a\nb\nc' }, 2],
])('where line 2 is after %s', (_, change, expected) => {
  const changes = ChangeSet.of(change, BEFORE.length);
  expect(mapLine(2, BEFORE, changes, changes.apply(BEFORE))).toBe(expected);
});
