import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectLikeCPython, Float, sampleCases } from '../../support/cpython';
import { ENGINES, linkText, runProgram } from '../../support/programs';

const oneOf = (...choices: string[]) => fc.constantFrom(...choices);
const maybe = (...choices: string[]) => fc.oneof(fc.constant(''), oneOf(...choices));
const seldom = (...choices: string[]) => fc.oneof(fc.constant(''), maybe('', ...choices));
const joined = (...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((texts) => texts.join(''));

const int = fc.oneof(
  fc.integer({ min: -20, max: 2000 }),
  fc.constantFrom(0x1f600, 1234567, -(10n ** 21n), 2n ** 64n),
);
const float = fc
  .oneof(
    fc.double(),
    fc.integer({ min: -2e6, max: 2e6 }).map((count) => count / 1000),
    fc.constantFrom(0, -0, 0.5, 2.5, -0.001, 100, 1e16, 1e-5, 999999.5, -Infinity, NaN),
  )
  .map((value) => new Float(value));
const text = oneOf('', 'a', 'héllo', '😀', 'a😀b');

const FORMAT = {
  python: 'run = format',
  joopathon: 'defun (run x specification) do (return (format x specification));',
};

test('format follows the mini-language', () => {
  const specification = joined(
    maybe('<', '>', '^', '=', '*<', '0=', '0>', '😀^', '*=', '<<'),
    seldom('+', '-', ' '),
    seldom('z'),
    seldom('#'),
    seldom('0', '0'),
    maybe('1', '4', '7', '8', '9', '12', '20'),
    seldom(',', '_', ','),
    maybe('.0', '.1', '.2', '.3', '.17'),
    maybe(...'bcdeEfffFgGnosxX%'),
  );
  const cases = fc.tuple(fc.oneof(int, float, float, text), specification);
  expectLikeCPython(FORMAT, sampleCases(cases, 6000));
});

test('format refuses what CPython refuses', () => {
  const noise = fc.string({ unit: oneOf(...'<=^+- z#019,_.dfsq😀\n'), maxLength: 5 });
  const cases = fc.tuple(fc.oneof(int, float, text), noise);
  expectLikeCPython(FORMAT, sampleCases(cases, 2000));
});

test('% takes every conversion, with * for its sizes', () => {
  const directive = joined(
    oneOf('%'),
    fc.string({ unit: oneOf(...'-+ #0'), maxLength: 2 }),
    maybe('1', '8', '*'),
    maybe('.0', '.3', '.', '.*'),
    seldom('l'),
    oneOf(...'cdiuoxXeEfFgGs'),
  );
  const size = fc.integer({ min: -9, max: 9 });
  const cases = fc
    .tuple(directive, size, size, fc.oneof(int, float, text))
    .map(([template, a, b, value]) => {
      const sizes = [a, b].slice(0, template.split('*').length - 1);
      return [`<${template}>`, [...sizes, value]];
    });
  const python = 'def run(template, values): return template % tuple(values)';
  const joopathon = `defun (run template values) do (
    return (% template (? (== (len values) 1) (slice values 0) (totuple values)));
  );`;
  expectLikeCPython({ python, joopathon }, sampleCases(cases, 3000));
});

test('% takes names from a dict', () => {
  const unit = oneOf('%(a)s', '%(n)05.1f', '%(😀)d', '%(f(x))s', '%(z)s', '%(a', '%%', '%', ' ');
  const values = { a: 'x', n: 2.25, '😀': 7, 'f(x)': 'y' };
  const cases = fc.tuple(fc.string({ unit, maxLength: 3 }), fc.constantFrom(values, values, 5));
  const python = 'def run(template, values): return template % values';
  const joopathon = 'defun (run template values) do (return (% template values));';
  // Of several faults in one format, either may be the one that is raised.
  const hasStrayPercent = ([template]: [string, unknown], ours: string) =>
    ours.startsWith('raises') && /%(?!\([^%]*\))/.test(template.replaceAll('%%', ''));
  expectLikeCPython({ python, joopathon }, sampleCases(cases, 600), hasStrayPercent);
});

const FIELDS = {
  python: `def run(template):
    return template.format(7, "a😀", 2.5, 6, w=9, xs=[1, [2, 3]], d={"k": "v", "a:b": 1})`,
  joopathon: `defun (run template) do (
    return (: template (format 7 "a😀" 2.5 6 (= w 9) (= xs (lyst 1 (lyst 2 3)))
      (= d (dict (: "k" "v") (: "a:b" 1)))));
  );`,
};

test('str.format fills fields', () => {
  const field = (...names: string[]) =>
    joined(
      oneOf('{'),
      oneOf(...names, ...names, 'w', 'xs[0]', 'xs[1][1]', 'xs[5]', 'd[k]', 'd[a:b]', 'q', 'w.q'),
      seldom('!s'),
      maybe(':', ':>5', ':{w}', ':*^{w}', `:{${names[0]}}`, ':.1f'),
      oneOf('}'),
    );
  const template = (...names: string[]) =>
    fc.string({ unit: fc.oneof(field(...names), oneOf('{{', '}}', ' ', '😀')), maxLength: 4 });
  const cases = fc.tuple(fc.oneof(template('', '', ''), template('0', '1', '2', '4')));
  expectLikeCPython(FIELDS, sampleCases(cases, 1500));
});

test('str.format refuses the templates that CPython refuses', () => {
  const unit = oneOf(...'{{{}}}[]:!.0w>', '{}', '{0}', '!s');
  const cases = sampleCases(fc.tuple(fc.string({ unit, maxLength: 6 })), 2000);
  // We read the whole template before we look for any of its arguments.
  const pythons = new Map<string, string>();
  const lines = expectLikeCPython(FIELDS, cases, ([template], ours) => {
    pythons.set(template, ours);
    return ours === 'raises ValueError';
  });
  const accepted = cases.filter(([template], at) => pythons.has(template) && lines[at][0] === '"');
  expect(accepted).toEqual([]);
});

test.each(ENGINES)('formats reach members and the user’s text on the %s engine', (engine) => {
  const program = linkText(String.raw`
    enum Day mon tue;
    class Item (var (= unit-price 2.5)) (ivar secret) do (
      defun (__str__) do (return "thé";);
    );
    set item (Item);
    println (: "{0.unit-price:.2f\} {0!s:>4\} {0!a\} {the-day:^5\} {the-day.value\}"
      (format item (= the-day (: Day tue))));
    println (format true ">6") (% "%(it)4s %(it)r" (dict (: "it" item)));
    println (: "{a!r\}" (format-map (dict (: "a" "b"))));
    for template in (lyst "{.secret\}" "{:>4\}") do (
      try do (: template (format item);) except Exception as e do (println (typeof e) e;);
    );`);
  expect(runProgram(program, engine).output).toBe(
    [
      '2.50  thé th\\xe9  tue  1',
      '  true  thé thé',
      '"b"',
      'AttributeError secret is private to Item',
      'TypeError an Item takes no format specification; format its str instead\n',
    ].join('\n'),
  );
});
