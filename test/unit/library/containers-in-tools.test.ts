/** The objects of collections, itertools, functools and argparse, as the tools meet them. */
import { describe, expect, test } from 'vitest';
import { readBytecode } from '../../../shared/joopathon/bytecode/read';
import { evaluateIn } from '../../../shared/tools/debugger/inspection';
import { debugText } from '../../support/debugging';
import { ENGINES, runProgram } from '../../support/programs';
import { openService } from '../../support/service';
import { build, contentOf } from '../bytecode/support';

const IMPORTS =
  'from collections import all; from itertools import all; from functools import all;';

describe.each(ENGINES)('a release build on the %s engine', (engine) => {
  const outputOf = (text: string, input = '') =>
    runProgram(readBytecode(build(`${IMPORTS} ${text}`)).program, engine, input).output;

  test('keeps the fields of a named tuple, and the keywords of a partial', () => {
    const text = `defun (scale x (= by 1)) do (return (* x by));
      class Holder (var mod_) do ();
      set p (call (namedtuple "P" "left_side mod") (= mod_ 2) (= left-side 1));
      print p (: p left-side) (: p (_replace (= left_side 3)) mod_) (call (partial scale (= by 3)) 2);`;
    expect(outputOf(text)).toBe('(P (= left_side 1) (= mod 2)) 1 2 6');
  });

  test('keeps fields that are read from the input, even if a class has them too', () => {
    const text = `class Expense (var amount) do ();
      set row (: (namedtuple "Row" (input)) (_make "ab"));
      print (: row amount) (: row payee);`;
    expect(outputOf(text, 'amount,payee')).toBe('a b');
  });

  test('keeps what a parser has read', () => {
    const text = `set parser (ArgumentParser);
      : parser (add-argument (+ "--dry" "-run") (= action "store_true"));
      : parser (set-defaults (= handler len));
      set args (: parser (parse-args (lyst "--dry")));
      set (: args extra) 1;
      print (: args dry_run) (: args (handler "ab")) (: args extra);`;
    expect(outputOf(`from argparse import all; ${text}`)).toBe('true 2 1');
  });
});

test("a release build still hides the members of the program's own classes", () => {
  const text = `${IMPORTS} class A (var secret) do (); print (: (A) secret) (namedtuple "P" (lyst "x"));`;
  expect(contentOf(build(text))).not.toContain('secret');
});

describe('the debugger', () => {
  const TEXT = `${IMPORTS}
    defun (twice n) (decor cache) do (return (* 2 n));
    set groups (defaultdict list);
    set (slice groups "a") (lyst 1);
    set numbers (count 1);
    set nested (lyst (iter "ab"));
    set queue (deque "ab" 5);
    set push (partial (: queue append));
    set point (call (namedtuple "Point" "x y") 1 2);
    set tally (Counter "abb");
    println groups (next numbers) (list (slice nested 0)) queue (: twice (cache-info) misses) tally;`;

  function pauseAtEnd() {
    const { session, io } = debugText(TEXT);
    session.start(true);
    while (session.target.frames()[0].location!.span.start < TEXT.indexOf('println'))
      session.move({ kind: 'over' });
    const watch = (text: string) => {
      const result = evaluateIn(session.evaluator, 0, text, 'watch');
      return result.kind === 'value' ? result.value : expect.fail(JSON.stringify(result));
    };
    return { session, io, watch };
  }

  test('changes nothing by a watch that reads', () => {
    const { session, io, watch } = pauseAtEnd();
    const watches = {
      '(slice groups "b")': '(lyst)',
      '(: "{b\\}" (format-map groups))': '"(lyst)"',
      '(list (islice numbers 2))': '(lyst 1 2)',
      '(in 3 numbers)': 'true',
      '(map list nested)': '(lyst (lyst "a" "b"))',
      '(lyst c for c in (slice nested 0))': '(lyst "a" "b")',
      '(twice 4)': '8',
      '(push 1)': 'null',
    };
    for (const [text, shown] of Object.entries(watches)) expect(watch(text).text).toBe(shown);
    session.move({ kind: 'continue' });
    expect(io.output).toBe(
      '(defaultdict <function list> (dict (: "a" (lyst 1)))) 1 (lyst "a" "b") (deque (lyst "a" "b") (= maxlen 5)) 0 (Counter (dict (: "b" 2) (: "a" 1)))\n',
    );
  });

  test('lets a condition read what it has made itself, and keys that are there', () => {
    const [frame] = pauseAtEnd().session.target.frames();
    const kindOf = (text: string) => frame.evaluate(text, { steps: 1000, mayChange: false }).kind;
    expect(kindOf('(list (chain (slice groups "a") queue (iter c for c in "a")))')).toBe('value');
    expect(kindOf('(slice tally "z")')).toBe('value');
    expect(kindOf('(slice groups "z")')).toBe('refused');
  });

  test.each([
    ['point', 'Point', ['x', 'y']],
    ['queue', 'deque', ['0', '1', 'maxlen']],
    ['tally', 'Counter', ['"a"', '"b"']],
  ])('shows what is inside %s', (name, type, children) => {
    const shown = pauseAtEnd().watch(name);
    expect([shown.type, shown.items!.slice(0, 9).map((each) => each.name)]).toEqual([
      type,
      children,
    ]);
  });
});

test.each([
  ['set c (Counter); : c ‸', ['most-common', 'items']],
  ['set q (deque); : q ‸', ['popleft', 'maxlen']],
  ['from argparse import ArgumentParser; : (ArgumentParser) ‸', ['add-argument', 'parse-args']],
])('completion after %s has %j', (text, expected) => {
  const { service, path, offset } = openService(`${IMPORTS} ${text}`);
  const labels = service.completions(path, offset)?.items.map(({ label }) => label);
  expect(labels).toEqual(expect.arrayContaining(expected));
});
