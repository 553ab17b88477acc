import { describe, expect, test } from 'vitest';
import { inPrefixOrder } from '../../../shared/joopathon/bytecode/prefix-order';
import { writeBytecode } from '../../../shared/joopathon/bytecode/write';
import { Op } from '../../../shared/joopathon/code/op';
import type { CodeNode } from '../../../shared/joopathon/code/program';
import { ENGINES, linkText, runProgram } from '../../support/programs';

test.each([
  ['yield 1;', '`yield` is outside any function', 'defun (items) do ( yield 1; );'],
  ['do ( gdefun do ( yield from "a"; ); )', '`yield` is outside any function', 'put it in'],
  ['defun (f) do ( ? (lyst (yield x) for x in "a"); );', 'inside a comprehension', 'write a loop'],
  ['defun (f) do ( map yield "a"; );', '`yield` is no value', 'yield x; or (yield x)'],
  ['defun (f) do ( yield 1 2; );', '`yield` takes at most one value', 'yield (tuple a b)'],
  ['defun (f) do ( yield (* "ab"); );', '`yield` takes at most one value', 'yield from xs;'],
  ['defun (f yield) do ( yield from "a"; );', 'needs the built-in `yield`', 'another name'],
  [`? (lyst x ${'for x in "a" '.repeat(101)});`, 'at most 100 clauses', 'write it as several'],
])('%s is refused, with its mend', (text, message, mend) => {
  expect(() => linkText(text)).toThrow(message);
  expect(() => linkText(text)).toThrow(mend);
});

describe.each(ENGINES)('a traceback on the %s engine', (engine) => {
  /** Each frame as its name and the start of its code, innermost first. */
  function framesOf(text: string): string[] {
    const { failure } = runProgram(linkText(text), engine);
    if (failure?.kind !== 'exception') throw new Error('it did not raise');
    return failure.traceback.frames.map(
      ({ name, place }) => `${name} ${text.slice(place!.column - 1, place!.column + 4)}`,
    );
  }

  test.each([
    ['? (lyst (/ 1 x) for x in (range 1));', '<comprehension> (/ 1 ', '<module> (lyst'],
    ['? (sum (/ 1 x) for x in (range 1));', '<generator> (/ 1 ', '<module> (sum '],
    ['? (sum x for x in "a");', '<module> (sum '],
    ['? (lyst x for x in 5);', '<module> (lyst'],
    ['? (lyst y for x in "a" for y in 5);', '<comprehension> for y', '<module> (lyst'],
    [
      'defun (f) do ( yield from (iter (- x) for x in "a"); ); next (f);',
      '<generator> (- x)',
      'f yield',
      '<module> next ',
    ],
    [
      'defun (f) do ( yield 1; ); set g (f); next g; ? (: g (throw KeyError));',
      'f yield',
      '<module> (: g ',
    ],
  ])('of %s', (text, ...frames) => {
    expect(framesOf(text)).toEqual(frames);
  });

  test('of deep delegation has a frame for each call', () => {
    const text = 'defun (f n) do ( ? (/ 1 n); yield from (f (- n 1)); ); next (f 10000);';
    expect(framesOf(text)).toHaveLength(10_002);
  });
});

test.each([
  ['? (iter x for x in "a");', Op.Yield, Op.Discard, 'has the wrong lambda'],
  ['? (lyst (- x) for x in "a");', Op.Negate, Op.Yield, 'has the wrong lambda'],
  ['? (- (len "a"));', Op.Negate, Op.YieldFrom, 'its start-up code yields'],
])('byte code is refused if %s has been tampered with', (text, from, to, message) => {
  const program = linkText(text);
  const write = () => writeBytecode(program, { debug: false, root: '/' });
  write();
  for (const { body } of program.functions) {
    inPrefixOrder(body, (node: CodeNode) => node.op === from && Object.assign(node, { op: to }));
  }
  expect(write).toThrow(message);
});
