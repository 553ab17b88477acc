import { expect, test } from 'vitest';
import { readBytecode } from '../../../shared/joopathon/bytecode/read';
import type { Program } from '../../../shared/joopathon/code/program';
import { allEntries } from '../../../shared/joopathon/library/library';
import { buildRelease } from '../../../shared/joopathon/release';
import { runnableOf } from '../../../shared/joopathon/runnable';
import { linkText } from '../../support/programs';
import { imaginaryWorld } from '../compiler/fuzz/world';
import { contentOf } from './support';

const OWN_NAMES = ['Animal', 'Dog', 'Cat', 'Polite', 'Hungry', 'bark', 'feed', 'kind'];
const DEFINITIONS = `
  import bisect;
  abclass Animal (var (= age 1)) do ( defun (kind) do ( return (typeof self); ); );
  class Dog Animal do ( defun (bark) do ( return age; ); );
  class Cat Animal do ();
  class Polite do ( defun (__str__) do ( return "hello"; ); );
  class Hungry ValueError do ();
  defun (feed animal) do ( raise (Hungry animal); );`;

/** All that a program shows, but for the traceback. */
function shownBy(program: Program) {
  const { io, seen } = imaginaryWorld();
  const { failure } = runnableOf(program).run(io, { engine: 'machine' });
  return [seen.log, failure?.kind === 'exception' ? 'raised' : failure];
}

function expectSameInRelease(text: string) {
  const release = buildRelease(linkText(text), '/');
  expect(shownBy(readBytecode(release.bytes).program)).toEqual(shownBy(linkText(text)));
  return release;
}

test.each([
  ['println (== (typeof (Dog)) (+ "D" "og")) (isinstance (Cat) Animal);', 'Dog'],
  ['println (: (Cat) (kind));', 'Dog Cat'],
  ['println (map typeof (lyst (Dog) (Polite)));', 'Dog Polite'],
  ['println (map str (lyst (Dog)));', 'Dog'],
  ['println (map repr (lyst (lyst (Cat))));', 'Cat'],
  ['println (typeof (cast Animal (Dog))) (typeof 1);', 'Dog'],
  ['println (Dog) (Polite);', 'Dog'],
  ['println (len (str (dict (: 1 (lyst (Cat))))));', 'Cat'],
  ['println (cons (Cat) null);', 'Cat'],
  ['println (* (lyst (Cat))) (typeof (* (lyst (Dog))));', 'Dog Cat'],
  ['println (dict (** (dict (: 1 (Cat)))));', 'Cat'],
  ['println (% "%s %s" Animal feed) (strcat "" (: (Dog) bark));', 'Animal bark feed'],
  ['set text "%s"; %= text (Cat); println text;', 'Cat'],
  ['utpush 1 (Dog); utscan 1 "<Dog>";', 'Dog'],
  ['set all-of (lyst); : bisect (insort all-of (Dog)); println all-of;', 'Dog'],
  ['try do ( feed (Cat); ) except Hungry as e do ( println e; );', 'Cat'],
  ['try do ( feed 1; ) except Hungry as e do ( println (typeof e); );', 'Hungry'],
  ['try do ( feed 1; ) except Hungry as e do ( println (% "%r" e); );', 'Hungry'],
  ['try do ( feed 1; ) except Hungry as e do ( println (lyst e); );', 'Hungry'],
  ['try do ( feed 1; ) except Hungry as e do ( println e (: e message) (: (Dog) age); );', ''],
  ['for pet in (lyst (Dog) (Cat)) do ( println (: pet age) (Polite); );', ''],
])('%s keeps just: %s', (statements, names) => {
  const { bytes, keptNames } = expectSameInRelease(DEFINITIONS + statements);
  const wanted = names.split(' ').filter(Boolean);
  expect(keptNames.toSorted()).toEqual(wanted.toSorted());
  const held = OWN_NAMES.filter((name) => contentOf(bytes).includes(name));
  expect(held.toSorted()).toEqual(keptNames.toSorted());
});

test('what compile makes may ask for any name that it is handed', () => {
  const statement = 'println (call (compile (quote (lambda (x) (typeof x)))) (Cat));';
  expect(expectSameInRelease(DEFINITIONS + statement).keptNames).toContain('Cat');
});

test('enums, and keywords that become keys, are listed too', () => {
  const text = 'enum Suit clubs; defun (f (** more)) do ( println more; ); f (= width 1);';
  expect(expectSameInRelease(text).keptNames).toEqual(['Suit', 'clubs', 'width']);
});

test.each([
  ['defun (f width) do ( println width; ); f (** (dict (: (+ "wid" "th") 1)));', ['width']],
  ['call (lambda (width) (print-it width)) (** (dict (: "width" 1)));', ['shown', 'width']],
  ['call (lambda ((** more)) (print-it more)) (= width 1);', ['width']],
])('the names that a dict or a lambda could look up are kept: %s', (text, names) => {
  const { keptNames } = expectSameInRelease(
    `defun (print-it shown) do ( println shown; ); ${text}`,
  );
  expect(keptNames.toSorted()).toEqual(names);
});

test.each([
  'class Dog do (); println (: "{\\}" (format (Dog)));',
  'class Dog Exception do (); println (: "{!r\\}" (format (Dog)));',
  'class Dog do ( defun (__str__) do ( return (: super (__repr__)); ); ); println (Dog);',
])('the name of a class is kept for the text that shows it: %s', (text) => {
  expect(expectSameInRelease(text).keptNames).toContain('Dog');
});

test.each([
  ['(+ (Dog) 1)', 'TypeError', 'Dog'],
  ['(len (Cat))', 'Exception', 'Cat'],
  ['(sorted (lyst (Cat) (Cat)))', '(tuple KeyError TypeError)', 'Cat'],
  ['(map len (lyst (Cat)))', 'TypeError', 'Cat'],
  ['(call (Polite))', 'TypeError', 'Polite'],
  ['(slice (dict) (Cat))', 'KeyError', 'Cat'],
  ['(: (lyst) (index (Cat)))', 'ValueError', 'Cat'],
  ['(call (lambda (pet) (: pet (bark))) (Cat))', 'AttributeError', 'Cat bark'],
  ['(call (lambda (pet) (: pet (bark))) (Cat))', 'Exception', 'Cat bark'],
  ['(call (lambda (pet) (: pet (bark))) null)', 'Exception', 'bark'],
  ['(/ (: (Dog) (bark)) 0)', 'Exception', ''],
  ['(int (: (Dog) (bark)))', 'ValueError', ''],
])('the error of %s, caught as %s, keeps just: %s', (expression, caught, names) => {
  const text = `try do ( println ${expression}; ) except ${caught} as e do ( println e; );`;
  const { keptNames } = expectSameInRelease(DEFINITIONS + text);
  expect(keptNames.toSorted()).toEqual(names.split(' ').filter(Boolean));
});

test.each([
  'println (: "{a\\}" (format_map (dict (: "a" (Dog)))));',
  'println (map (: "{\\}" format) (lyst (Dog)));',
  'class Home (var pet) do ( defun (__init__) do ( set pet (Dog); ); ); println (: "{0.pet\\}" (format (Home)));',
  'import string; println (: string (Template "$a") (substitute (= a (Dog))));',
  'import csv; import sys; : csv (writer (: sys stdout)) (writerow (lyst (Dog)));',
  'import collections; println (: collections (deque (lyst (Dog))));',
  'import collections; println (: collections (Counter (lyst (Dog))));',
  'import heapq; set xs (lyst); : heapq (heappush xs (Dog)); println (: heapq (heappop xs));',
  'import itertools; println (list (: itertools (product (lyst (Dog)) "a")));',
  'println (next pet for pet in (lyst (Dog)));',
  'println (hashset pet for pet in (lyst (Dog)));',
  'println (max (lyst (Dog)) (= key str));',
  'println (format (Dog) "") (% "%(a)s" (dict (: "a" (Dog))));',
])('the library shows the true name of a class: %s', (text) => {
  const program = `${text} class Dog do ();`;
  expectSameInRelease(program);
  expect(JSON.stringify(shownBy(linkText(program)))).toContain('<Dog>');
});

test.each([
  'set heap (lyst (Cat)); : heapq (heappush heap (Cat));',
  ': heapq (heapify (lyst (tuple 1 (Cat)) (tuple 1 (Cat))));',
  'for row in (: itertools (product (Cat) "a")) do ( println 1; );',
  'println (map abs (lyst (Cat)));',
  'println (< (tuple 1 (Cat)) (tuple 1 (Cat)));',
])('an error that the library raises names the true class: %s', (statements) => {
  const program = `import heapq; import itertools; class Cat do ();
    try do ( ${statements} ) except TypeError as e do ( println e; );`;
  expectSameInRelease(program);
  expect(JSON.stringify(shownBy(linkText(program)))).toContain('Cat');
});

test('no function of the library shows a name that is not kept', () => {
  for (const { isCall, module, name, minArguments, maxArguments } of allEntries()) {
    if (!isCall || maxArguments === 0 || name === 'yield') continue;
    const args = '(Dog) '.repeat(Math.max(minArguments, 1));
    const call = module ? `(: ${module} (${name} ${args}))` : `(${name} ${args})`;
    const imports = module ? `import ${module};` : '';
    expectSameInRelease(
      `${imports} class Dog do (); println (== ${call} "<Dog>") (== ${call} "Dog");`,
    );
  }
});
