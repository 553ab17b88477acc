/** What the editor knows of comprehensions, generators, spreads and `with`. */
import { describe, expect, it } from 'vitest';
import { intelligence } from '../../../shared/joopathon/service/intelligence';
import { editing } from '../../../shared/joopathon/syntax/editing';
import { isUnfinished } from '../../../shared/joopathon/resolver/typed-entry';
import { applyGroups, MAIN, openService } from '../../support/service';
import { outputOf } from './samples';

const BOX = `class Box (var size) do (
  defun (__enter__) do ( return self; );
  defun (__exit__ _error) do ();
);
`;

function labels(text: string) {
  const { service, path, offset } = openService(BOX + text);
  return service.completions(path, offset)?.items.map(({ label }) => label) ?? [];
}

describe('completion', () => {
  it.each([
    ['println (lyst ‸ for item in "ab");', 'item'],
    ['println (sum (len ‸) for item in "ab");', 'item'],
    ['println (sum ‸ for item in "ab");', 'item'],
    ['println (sum 1 for item in "ab" if ‸);', 'item'],
    ['println (lyst 1 for (tuple a (* item)) in "ab" for b in ‸);', 'item'],
    ['println (lyst 1 for item in "ab" if ‸', 'item'],
    ['println (lyst x ‸);', 'for'],
    ['println (lyst x for x ‸);', 'in'],
    ['println (lyst x for x in "ab" ‸);', 'if'],
    ['println (slice "ab" ‸);', 'all'],
    ['defun (f) do ( yield ‸ );', 'from'],
    ['defun (f) do ( ‸ );', 'with'],
    ['with (Box) ‸', 'as'],
    ['try do () except (tuple KeyError ‸) do ();', 'IndexError'],
    ['println (lyst (: box ‸) for box in (lyst (Box)));', 'size'],
    ['with (Box) as box do ( : box ‸ );', 'size'],
    ['set f (lambda (a (= item 1) (* more)) (+ ‸));', 'more'],
  ])('%s offers %s', (text, label) => expect(labels(text)).toContain(label));

  it.each([
    ['println (lyst item for item in ‸);', 'item'],
    ['println (lyst item for item in (range ‸));', 'item'],
    ['println (lyst item for item in "ab") ‸;', 'item'],
    ['println (sum item for item in "ab") ‸;', 'item'],
    ['println (lyst x for ‸);', 'Box'],
    ['for (tuple a (tuple ‸', 'Box'],
    ['try do () except (tuple KeyError ‸) do ();', 'len'],
  ])('%s does not offer %s', (text, label) => expect(labels(text)).not.toContain(label));

  it.each([
    ['for box in (lyst (Box) for n in "ab") do ( : box ‸ );', ['size']],
    ['println (lyst (: box ‸) for box in (lyst (Box)));', ['size']],
    ['with (Box) as box do ( : box ‸ );', ['size']],
    ['defun (f) do ( yield 1; return (Box); ); println (: (f) ‸);', ['close', 'send', 'throw']],
  ])('%s knows the members', (text, members) => expect(labels(text).sort()).toEqual(members));
});

describe('a rename', () => {
  function renamed(text: string, name = 'y') {
    const { service, texts, path, offset } = openService(text);
    const groups = service.rename(path, offset, name);
    const after = applyGroups(texts, groups);
    expect(outputOf(after)).toBe(outputOf(texts));
    return { text: after[MAIN], groups };
  }

  it.each([
    [
      'set x "ab"; println (lyst ‸x for x in x if x) x;',
      'set x "ab"; println (lyst y for y in x if y) x;',
    ],
    ['set ‸x "ab"; println (lyst x for x in x) x;', 'set y "ab"; println (lyst x for x in y) y;'],
    ['set (tuple a (* ‸x)) "abc"; println a (* x);', 'set (tuple a (* y)) "abc"; println a (* y);'],
    ['println (call (lambda ((* ‸x)) x) 1);', 'println (call (lambda ((* y)) y) 1);'],
    [`${BOX}with (Box) as ‸x do ( println x; );`, `${BOX}with (Box) as y do ( println y; );`],
    ['defun (‸with a) do ( println a; ); with 1;', 'defun (y a) do ( println a; ); y 1;'],
  ])('%s', (before, after) => expect(renamed(before).text).toBe(after));

  it('asks about the keys that may be spread into a parameter', () => {
    const { groups } = renamed('defun (f ‸x) do ( println x; ); f (** (dict (: "x" 1)));');
    expect(groups.map(({ question }) => question?.label)).toEqual([
      undefined,
      'Rename 1 string too',
    ]);
  });

  it.each([
    ['set n 1; println (lyst (+ ‸x n) for x in (1 2));', 'n'],
    ['println (lyst (+ ‸x n) for x in (1 2) for n in (3 4));', 'n'],
    ['defun (f ‸x) do ( yield x; ); println (list (f 1));', 'yield'],
    ['defun (f ‸x) do ( yield from x; ); println (list (f "a"));', 'yield'],
  ])('is refused in %s, where %s would change its meaning', (text, name) => {
    const { service, path, offset } = openService(text);
    expect(() => service.rename(path, offset, name)).toThrow(name);
  });
});

it.each([
  ['‸with (Box) do ();', 'with manager [as name] do (…);'],
  ['defun (with a) do (); ‸with 1;', 'defun (with a)'],
  ['println (lyst ‸item for item in "ab");', 'item'],
])('the hover in %s shows %s', (text, code) => {
  const { service, path, offset } = openService(BOX + text);
  expect(service.hover(path, offset)?.code).toBe(code);
});

it.each([
  ['defun (f) do ( with (Box) do ( raise KeyError; ); println 1; );', []],
  ['defun (f) do ( with (Box) do ( return; println 1; ); );', ['this code can never run']],
  ['defun (f) (var n) do ( set n 1; return (lyst n for _x in "ab"); );', []],
  [
    'defun (f) (var n) do ( set n 1; return (lyst n for n in "ab"); );',
    ['the variable `n` is given a value, but never read'],
  ],
  ['defun (f) do ( yield 1; return "a"; ); : (f) (close);', []],
  ['println (: (lyst x for x in "ab") (upper));', ['a list has no member `upper`']],
])('the warnings for %s are %j', (text, expected) => {
  const findings = intelligence.check(MAIN, openService(BOX + text).files);
  expect(findings.map(({ message }) => message)).toEqual(expected);
});

it.each([
  [
    'from collections import Counter; set c (Counter); println (: c (total)) (: c (upper));',
    ['a Counter has no member `upper`'],
  ],
  ['from datetime import date timedelta; println (: (+ (timedelta 1) (date 2024 1 1)) year);', []],
  [
    'from datetime import date; set d (date 2024 1 1); -= d (date 2023 1 1); println (: d days);',
    [],
  ],
])('for a library object, the warnings for %s are %j', (text, expected) => {
  const findings = intelligence.check(MAIN, openService(text).files);
  expect(findings.map(({ message }) => message)).toEqual(expected);
});

it.each([
  ['with (open p) as f do (', 'with as do'],
  ['if a do ( with lock do ( yield from xs; ); );', 'if do with do yield from'],
  ['set x (yield (with 1));', 'set yield'],
  ['with a b; f with;', ''],
  ['defun (yield with) do ();', 'defun do'],
])('the keywords shown in %s are "%s"', (line, keywords) => {
  const { stretches } = editing.highlight(line, editing.startState);
  const shown = stretches.filter(({ style }) => style === 'keyword');
  expect(shown.map(({ start, end }) => line.slice(start, end)).join(' ')).toBe(keywords);
});

it('the console waits for the block of a with', () => {
  expect(['with (f) as g', 'with (f) do', 'with 1'].map(isUnfinished)).toEqual([true, true, false]);
});
