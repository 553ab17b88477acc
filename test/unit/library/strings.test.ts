import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectLikeCPython, sampleCases } from '../../support/cpython';
import { ENGINES, linkText, runProgram } from '../../support/programs';

const textOf = (characters: string, maxLength = 7) =>
  fc.string({ unit: fc.constantFrom(...characters), maxLength });

/** Twins that make the call that a case names, given as a method's name and its arguments. */
function methodTwins(calls: string[]) {
  const parts = calls.map((call) => call.split(' '));
  const inJoopathon = (word: string) => word.replace(/^(\w+)=(\w+)$/, '(= $1 $2)');
  const python = parts.map(([name, ...args]) => `lambda: s.${name}(${args})`);
  const joopathon = parts.map(
    ([name, ...args], at) => `(case ${at} (: s (${name} ${args.map(inJoopathon).join(' ')})))`,
  );
  return {
    python: `def run(call, s, t, n): return [${python}][call]()`,
    joopathon: `defun (run which s t n) do (return (swix which ${joopathon.join(' ')}));`,
  };
}

test('taking strings apart is as in CPython', () => {
  const calls = [
    ...[
      'partition t',
      'rpartition t',
      'removeprefix t',
      'removesuffix t',
      'rindex t',
      'rindex t n',
    ],
    ...['rsplit', 'rsplit t', 'rsplit t n', 'rsplit maxsplit=n', 'split sep=t maxsplit=n'],
    ...['splitlines keepends=n', 'expandtabs', 'expandtabs tabsize=n', 'strip', 'isspace'],
  ];
  const cases = fc.tuple(
    fc.nat(calls.length - 1),
    textOf('aab😀 \t\n\r\u2003', 9),
    fc.oneof(textOf('ab😀', 2), fc.constantFrom('a', 'a', null, 1)),
    fc.integer({ min: -2, max: 4 }),
  );
  expectLikeCPython(methodTwins(calls), sampleCases(cases, 2500));
});

test('cases and kinds of letters are as in CPython', () => {
  const calls = [
    'swapcase',
    'casefold',
    'istitle',
    'isidentifier',
    'isprintable',
    'isnumeric',
    'isdecimal',
    'isascii',
  ];
  const text = textOf("aAZ_1 '.ΣΣσςßẞİıǅǆᎠꭰ𐐀𐐨ʰⒶ²½五٣\u0345\u00a0\n", 4);
  const cases = fc.tuple(fc.nat(calls.length - 1), text, fc.constant(0), fc.constant(0));
  expectLikeCPython(methodTwins(calls), sampleCases(cases, 3000));
});

test('translate and maketrans are as in CPython', () => {
  const python = `
def run(s, a, b, c, d, items):
    tables = [str.maketrans(a, b), "".maketrans(b, a, c), str.maketrans(d), items]
    return [[list(table.items()) for table in tables[:3]], [s.translate(table) for table in tables]]`;
  const joopathon = `
defun (run s a b c d items) (var tables) do (
  set tables (lyst (: str (maketrans a b)) (: "" (maketrans b a c)) (: str (maketrans d)) items);
  return (lyst
    (map (lambda (table) (: table (items))) (slice tables 0 3))
    (map (lambda (table) (: s (translate table))) tables));
);`;
  const pair = fc.string({ unit: fc.constantFrom(...'ab😀'), minLength: 2, maxLength: 2 });
  const value = fc.constantFrom(null, 'xy', '😀', '', 65, 0x1f600, 65, 66, -1, 0.5);
  const cases = fc.tuple(
    textOf('ab😀\0\x01'),
    pair,
    fc.oneof(pair, pair, pair, textOf('ab', 3)),
    textOf('b😀', 2),
    fc.dictionary(fc.constantFrom(...'aabb😀😀', 'ab'), value, { maxKeys: 2 }),
    fc.array(value, { maxLength: 2 }),
  );
  expectLikeCPython({ python, joopathon }, sampleCases(cases, 500));
});

test('the module string is as in CPython', () => {
  const names = `ascii_letters ascii_lowercase ascii_uppercase digits hexdigits octdigits
    punctuation whitespace printable`.split(/\s+/);
  const python = `
from string import *
def run(which, s, sep):
    template = Template(s)
    if which == 0: return [capwords(s, sep), ${names}]
    if which == 1: return template.substitute({"a": 1, "b": "😀"}, a=2.5)
    return [template.safe_substitute(a="x"), template.is_valid(), template.get_identifiers()]`;
  const joopathon = `
from string import all;
defun (run which s sep) (var template) do (
  set template (Template s);
  return (swix which
    (case 0 (lyst (capwords s sep) ${names.join(' ')}))
    (case 1 (: template (substitute (dict (: "a" 1) (: "b" "😀")) (= a 2.5))))
    else (lyst (: template (safe_substitute (= a "x")))
      (: template (is_valid)) (: template (get_identifiers))));
);`;
  const unit = fc.constantFrom('$', '$a', '${a}', '$b', '${', '}', 'a', 'B', ' ', '1', 'é', 'ſ');
  const text = fc.string({ unit, maxLength: 5 });
  const cases = fc.tuple(fc.nat(2), text, fc.constantFrom(null, ' ', 'a', ''));
  expectLikeCPython({ python, joopathon }, sampleCases(cases, 600));
});

test.each(ENGINES)('translate asks an object of the user’s on the %s engine', (engine) => {
  const program = linkText(`
    class Shout do (
      defun (__getitem__ code) do (
        if (== code 32) do (raise (KeyError code););
        return (- code 32);
      );
    );
    println (: "a b" (translate (Shout)));`);
  expect(runProgram(program, engine).output).toBe('A B\n');
});
