import { Text } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LaunchedText } from '../../../renderer/run/launched-text';

const docOf = (text: string) => Text.of(text.split('\n'));

/** `|` marks a place before and after the edit. */
test.each([
  ['a line is added above', 'a;\n|b;', 'new;\na;\n|b;'],
  ['the added line begins alike', '|println 2;', 'println 1;\n|println 2;'],
  ['it is indented', 'f (|g 1);', 'do (\n    f (|g 1);\n)'],
  ['it is edited under a new line', 'a;\nset x |(/ 1 0);', 'a;\n# Why?\nset x |(/ 1 2);'],
  ['its line is edited before it', 'set x |(/ 1 0);', 'set total |(/ 1 0);'],
  ['it is rewritten', 'a;\n|b;\nc;', 'a;\n|other;\nc;'],
  ['it is moved', '|a;\nb;\nc;\nd;', 'b;\nc;\nd;\n|a;'],
  ['its function is copied', 'one (\n|x;\n)', 'two (\nx;\n)\none (\n|x;\n)'],
  ['it is deleted', 'a;\nb |1;\nc;', 'new;\na;\n|c;'],
])('a place is found again when %s', (_, before, after) => {
  const launched = new LaunchedText(before.replace('|', ''));
  const now = docOf(after.replace('|', ''));
  expect(launched.offsetIn(now, before.indexOf('|'))).toBe(after.indexOf('|'));
});

test('a line that is kept is found, and found back, whatever happens to the others', () => {
  const lines = Array.from({ length: 12 }, (_, at) => `println ${at};`);
  const launched = new LaunchedText(lines.join('\n'));
  const pool = [...lines, '', '# A note.', 'println 100;'];
  const property = fc.property(fc.shuffledSubarray(pool, { minLength: 1 }), (edited) => {
    const now = Text.of(edited);
    edited.forEach((text, at) => {
      const line = lines.indexOf(text) + 1;
      if (line === 0) return;
      expect([launched.lineIn(now, line), launched.lineFrom(now, at + 1)]).toEqual([at + 1, line]);
    });
  });
  fc.assert(property, { seed: 11 });
});
