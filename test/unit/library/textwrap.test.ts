import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectLikeCPython, sampleCases } from '../../support/cpython';
import { linkText, runProgram } from '../../support/programs';

const textOf = (units: string[], maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });

test('wrapping is as in CPython, with every option', () => {
  const python = `
from textwrap import *
def run(which, text, width, options): return [wrap, fill, shorten][which](text, width, **options)`;
  const joopathon = `
from textwrap import all;
defun (run which text width options) do (
  return (call (slice (lyst wrap fill shorten) which) text width (** options));
);`;
  const flag = fc.boolean();
  const options = fc.record(
    {
      initial_indent: fc.constantFrom('* ', '😀'),
      subsequent_indent: fc.constantFrom('  ', '>'),
      expand_tabs: flag,
      replace_whitespace: flag,
      fix_sentence_endings: flag,
      break_long_words: flag,
      drop_whitespace: flag,
      break_on_hyphens: flag,
      tabsize: fc.nat(4),
      max_lines: fc.nat(4),
      placeholder: fc.constantFrom('…', ' ..', ''),
    },
    { requiredKeys: [] },
  );
  const units = [
    ...'   --aé1😀\t\n\u00a0',
    'to',
    'word',
    'so.',
    '"no!"',
    'x-ray',
    '--',
    'longerword',
  ];
  const width = fc.oneof(
    { arbitrary: fc.integer({ min: 3, max: 16 }), weight: 20 },
    fc.constant(0),
  );
  const cases = fc.tuple(fc.constantFrom(0, 0, 0, 1, 2), textOf(units, 14), width, options);
  expectLikeCPython({ python, joopathon }, sampleCases(cases, 1500));
});

test('dedent and indent are as in CPython', () => {
  const python = `
from textwrap import *
def run(text): return [dedent(text), indent(text, "> "), indent(text, "+", lambda s: "a" not in s)]`;
  const joopathon = `
from textwrap import all;
defun (run text) do (
  return (lyst (dedent text) (indent text "> ") (indent text "+" (lambda (s) (! (in "a" s)))));
);`;
  const text = textOf([' ', '  ', '\t', '\n', '\n  ', '\n  ', '\r\n', 'a', '😀'], 9);
  expectLikeCPython({ python, joopathon }, sampleCases(fc.tuple(text), 800));
});

test('wrapping ends even if the indent leaves no room', () => {
  const source = 'import textwrap; println (: textwrap (wrap " ab" 1 (= initial-indent "> ")));';
  expect(runProgram(linkText(source)).output).toBe('(lyst "> a" "b")\n');
});
