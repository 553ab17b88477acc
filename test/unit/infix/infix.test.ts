import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spell } from '../../../shared/joopathon/infix/infix';
import { parse } from '../../../shared/joopathon/syntax/parser/parse';
import { linkAround } from '../../../shared/language/python';
import { joop, temporaryFolder } from '../../support/joop';
import { SOUND_PROGRAMS, sourceOf } from '../syntax/support';

const python = (text: string) => spell(sourceOf(text)).text;

test.each([
  ['println (not (in a b)) (not (is a null));', 'print(a not in b, a is not None)'],
  ['echo a b; print a;', 'print(a, b, sep="", end="")\nprint(a, end="")'],
  ['set (tuple a (* b)) (tuple 1 (* xs));', 'a, *b = 1, *xs'],
  ['? (strcat "{" (slice d "k") (format x ".2f"));', `f"{{{d['k']}{x:.2f}"`],
  ['? (strcat "a" (f "\\n"));', '"a" + str(f("\\n"))'],
  ['? (% "%s %s" a b);', '"%s %s" % (a, b)'],
  ['? (lyst 007 5L (: 5 (bit-length)) $r"\\d");', '[7, 5, (5).bit_length(), r"\\d"]'],
  [
    '? (swix (f) (case (1 2) a) (case 3 b));',
    'a if (subject_1 := f()) in (1, 2) else b if subject_1 == 3 else None',
  ],
  ['? (some x for x i in xs);', 'any(x for i, x in enumerate(xs))'],
  ['set ys (map f xs); ? (sum (map f xs));', 'ys = list(map(f, xs))\nsum(map(f, xs))'],
  ['defun (map f) do (); ? (map f);', 'def map(f):\n    pass\n\nmap(f)'],
  [': seen (insert 1); : xs (insert 0 1);', 'seen.add(1)\nxs.insert(0, 1)'],
  ['set pass 1; set a-b 2; set a_b 3;', 'pass_ = 1\na_b_ = 2\na_b = 3'],
  ['import (: geo shapes); from (: 2 m) import all;', 'from geo import shapes\nfrom ..m import *'],
  ['del x; del (slice xs all all 2);', 'x = None\ndel xs[::2]'],
  [
    'switch x case (1 2) do (f;) else do ();',
    'match x:\n    case 1 | 2:\n        f()\n    case _:\n        pass',
  ],
  [
    'for (set i 0; ? (< i 3); ++ i) do (continue;);',
    'i = 0\nwhile i < 3:\n    i += 1\n    continue\n    i += 1',
  ],
  [
    'try do (f;) except Exception as e do (println (: e message););',
    'try:\n    f()\nexcept Exception as e:\n    print(str(e))',
  ],
  ['f; defun (f) do (g;); defun (g) do ();', 'def f():\n    g()\n\ndef g():\n    pass\n\nf()'],
  [
    'defun (f) (var a b) do (set a 1; return (lambda () do (set b a;)););',
    'def f():\n    b = None\n    a = 1\n    def lambda_1():\n        nonlocal b\n        b = a\n    return lambda_1',
  ],
  [
    'class A (: m B) (cvar (= n 0)) do (defun (__div__ x) do (++ n; return (/ size x);););',
    'class A(m.B):\n    n = 0\n\n    def __truediv__(self, x):\n        A.n += 1\n        return self.size / x',
  ],
  [
    '# a\nif x do ( # b\n  { c\n    d }\n  f (lyst\n    1 # e\n    2\n  ); # f\n  # g\n);',
    '# a\nif x:  # b\n    # c\n    # d\n    f([\n        1,  # e\n        2,\n    ])  # f\n    # g',
  ],
  [
    'println (quote (+ 1 x));',
    '# Python has no twin for `quote`, which turns code into data.\nprint(quote("(+ 1 x)"))',
  ],
  [
    'set a;\nprintln (+ a 1);',
    'a = ...  # Syntax error: a value is missing after `a`\nprint(a + 1)',
  ],
])('%s', (text, expected) => expect(python(text)).toBe(`${expected}\n`));

test('every comment is kept', () => {
  for (const source of SOUND_PROGRAMS) {
    const { text } = spell(source);
    for (const comment of parse(source).comments) {
      const [words] = /[^#{}\s][^#{}\n]*|$/.exec(source.slice(comment))!;
      expect(text, source.path).toContain(words.trim());
    }
  }
});

test('each form is linked to its Python, both ways', () => {
  const source = 'if x do (\n  set y (* (+ a 1) "😀" (f b));\n);';
  const { text, links } = spell(sourceOf(source));
  const spanOf = (whole: string, part: string) => {
    const start = whole.indexOf(part);
    return { start, end: start + part.length };
  };
  for (const [prefix, infix] of [
    ['(+ a 1)', 'a + 1'],
    ['(f b)', 'f(b)'],
    ['"😀"', '"😀"'],
  ]) {
    const link = { source: spanOf(source, prefix), python: spanOf(text, infix) };
    expect(linkAround(links, 'source', link.source)).toEqual(link);
    expect(linkAround(links, 'python', link.python)).toEqual(link);
  }
});

test('broken text gives Python with sound links, and no stray mark', () => {
  const mutation = fc.record({
    source: fc.constantFrom(...SOUND_PROGRAMS),
    at: fc.nat(5000),
    cut: fc.nat(12),
    put: fc.constantFrom('', '(', ')', ';', ' do ', '"', '{', '#\x01', '\x02', ' (+) ', ' (: ) '),
  });
  fc.assert(
    fc.property(mutation, ({ source, at, cut, put }) => {
      const start = at % source.text.length;
      const broken = source.text.slice(0, start) + put + source.text.slice(start + cut);
      const { text, links } = spell(sourceOf(broken));
      expect(text).not.toMatch(/[^\P{Cc}\n\t]/u);
      const limits = [broken.length, broken.length, text.length, text.length];
      expect(links.every((offset, cell) => offset >= 0 && offset <= limits[cell % 4])).toBe(true);
    }),
    { seed: 18, numRuns: Number(process.env.FUZZ_RUNS ?? 400) },
  );
});

test('joop infix prints the Python, and fails for broken text or another language', () => {
  const deep = `println ${'(- '.repeat(990)}x${')'.repeat(990)};`;
  const cwd = temporaryFolder({
    'a.jp': 'set x (+ 1 2);\r\n',
    'b.jp': 'f;\nset;',
    'c.retro': '',
    'd.jp': deep,
  });
  expect(joop(['infix', 'a.jp'], { cwd })).toMatchObject({ stdout: 'x = 1 + 2\n', status: 0 });
  expect(joop(['infix', 'b.jp'], { cwd })).toMatchObject({
    stdout: expect.stringContaining('f()\n'),
    stderr: expect.stringContaining('b.jp:2:'),
    status: 1,
  });
  expect(joop(['infix', 'c.retro'], { cwd }).stderr).toContain('infix does not apply to RETRO');
  expect(joop(['infix', 'd.jp'], { cwd }).stdout).toBe(`print(${'-'.repeat(990)}x)\n`);
});
