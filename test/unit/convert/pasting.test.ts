import { describe, expect, test } from 'vitest';
import { convertPasted } from '../../../shared/joopathon/from-python/pasting';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { Source } from '../../../shared/text/source';
import { linkFile, runProgram } from '../../support/programs';
import { SOUND_PROGRAMS } from '../syntax/support';

async function paste(pasted: string, before = '') {
  const span = { start: before.length, end: before.length + pasted.length };
  return (await convertPasted(new Source('main.jp', before + pasted), span))?.text ?? null;
}

test.each([
  ['print("hi")', '', 'println "hi";'],
  ['main()', 'f;\n', 'main;'],
  ['    if x:\n        y = 1\n', 'defun (f) do (\n', 'if x do (\n  set y 1;\n);'],
  ['self.total += price', '', '+= (: self total) price;'],
  ['from math import pi, e\nprint(pi, e)', '', 'from math import pi e;\n\nprintln pi e;'],
  ['a * b + 1', 'set x ', '(+ (* a b) 1)'],
  ['[1, 2]', 'println (len ', '(lyst 1 2)'],
  ['x = 1', 'f; # note\n', 'set x 1;'],
])('%j after %j is converted', async (pasted, before, expected) => {
  expect(await paste(pasted, before)).toBe(expected);
});

test.each([
  ['hello', ''],
  ['Hello, world', ''],
  ['Note: this is not good', ''],
  ['example.com/a', ''],
  ['import math', ''],
  ['(- a)', ''],
  ['(f)', 'set x '],
  ['set x (+ 1', ''],
  ['# x = 1', ''],
  ['x = 1', '# '],
  ['x = 1', '{ '],
  ['x = 1', 'println "'],
  ['x = 1', 'println '],
])('%j after %j is left alone', async (pasted, before) => {
  expect(await paste(pasted, before)).toBeNull();
});

test('no line of a Joopathon program is taken for Python', async () => {
  const lines = new Set(SOUND_PROGRAMS.slice(0, 40).flatMap(({ text }) => text.split('\n')));
  for (const line of lines) expect(await paste(line), line).toBeNull();
});

describe('what a paste needs elsewhere in its file', () => {
  async function whole(before: string, pasted: string, after: string) {
    const [start, end] = [before.length, before.length + pasted.length];
    let result = before + pasted + after;
    const { text, additions } = (await convertPasted(new Source('main.jp', result), {
      start,
      end,
    }))!;
    const edits = [
      { at: start, end, text },
      ...additions.map((each) => ({ ...each, end: each.at })),
    ];
    for (const edit of edits.sort((a, b) => b.at - a.at))
      result = result.slice(0, edit.at) + edit.text + result.slice(edit.end);
    return result;
  }
  const outputOf = (text: string) =>
    runProgram(linkFile('/main.jp', new MemoryTree({ '/main.jp': text })), 'machine').output;
  const PYTHON = 'print(math.floor(2.5), type(None).__name__)';

  test.each([
    ['a script', '# Note.\ndefun (__main__) do (\n', '\n);'],
    ['a module', 'do (\ndefun (__main__) do (\n', '\n);\n)\n'],
  ])('is put there in %s', async (_, before, after) => {
    expect(outputOf(await whole(before, PYTHON, after))).toBe('2 NoneType\n');
  });

  test('is not put there twice', async () => {
    const twice = await whole(await whole('', PYTHON, '\n'), PYTHON, '\n');
    expect(twice.match(/import math;|defun/g)).toHaveLength(2);
    expect(outputOf(twice)).toBe('2 NoneType\n'.repeat(2));
  });

  test('is put there for an expression', async () => {
    expect(await whole('println ', 'math.sqrt(4)', ';')).toBe(
      'import math;\nprintln (: math (sqrt 4));',
    );
  });
});

test('what cannot be converted is counted', async () => {
  const source = new Source('main.jp', 'x = 1j\ny = 2');
  const converted = await convertPasted(source, { start: 0, end: source.text.length });
  expect(converted?.problemCount).toBe(1);
});
