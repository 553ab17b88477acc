import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ENGINES, linkText, runProgram } from '../../support/programs';

const POINT = `class Point (var x) do (
  defun (__init__ v) do (set x v;);
  defun (__repr__) do (println "shown"; return (+ "Point " (str x)););
);`;

describe.each(ENGINES)('on the %s engine', (engine) => {
  const run = (text: string, input = '') => runProgram(linkText(text), engine, input);
  const tracebackOf = (text: string) => {
    const { failure } = run(text);
    return failure?.kind === 'exception' ? failure.traceback : null;
  };

  test.each([
    ['(== (+ 1 2) 4)', '3', '4'],
    ['(not (in 1 (lyst 1)))', '1', '(lyst 1)'],
    ['(and (< 1 2) (>= 2.0 3))', '2.0', '3'],
    ['(== (lyst (Point 1)) (Point 2))', '(lyst Point 1)', 'Point 2'],
  ])('assert %s shows its operands', (claim, left, right) => {
    expect(tracebackOf(`${POINT} assert ${claim} "why";`)).toMatchObject({
      message: 'why',
      notes: [`left:  ${left}`, `right: ${right}`],
    });
  });

  test.each([
    ['(lyst 1 (2 3))', '(lyst 1 (2 4))', ' at index 1, index 1: 3 != 4'],
    ['(lyst 1)', '(lyst 1 5 6)', ' at index 1: right has 2 more items, from 5'],
    ['(dict (: "a" 1))', '(dict (: "a" 2))', ' at key "a": 1 != 2'],
    ['(dict)', '(dict (: "a" 2))', ': only right has the key "a"'],
    ['(hashset (1 2))', '(hashset (2 3))', ': only left has the item 1'],
    [
      '(+ (* "😀" 500) "😁")',
      '(* "😀" 501)',
      ` at index 500: …"${'😀'.repeat(12)}😁" != …"${'😀'.repeat(13)}"`,
    ],
  ])('%s and %s have a first difference', (left, right, place) => {
    expect(tracebackOf(`assert (== ${left} ${right});`)?.notes?.[2]).toBe(
      `first difference${place}`,
    );
  });

  test('the operands are evaluated once, in order, and shown as they were', () => {
    const text = `defun (say x) do (print x; return x;); set xs (lyst 1);
      try do (assert (== (say xs) (say 2)) (say 3);) eotry do (: xs (clear););`;
    expect(run(text).output).toBe('(lyst 1)23');
    expect(tracebackOf(text)?.notes?.[0]).toBe('left:  (lyst 1)');
  });

  test('a program that catches the error, or has its own assert, sees no change', () => {
    const caught = `${POINT} try do (assert (== (Point 1) 2);)
      except AssertionError as e do (println (repr (: e message)) (repr (str e)););`;
    expect(run(caught).output).toBe('"" ""\n');
    expect(run('defun (assert x) do (println x;); assert (== 1 2);').output).toBe('false\n');
  });

  const using = (text: string) => `from testing import all; import files sys; ${text}`;

  test('raises takes a block or a function', () => {
    const text = `with (raises (tuple KeyError ValueError)) as r do (int "x";);
      println (typeof (: r exception)) (typeof (raises ArithmeticError divmod 1 0));`;
    expect(run(using(text)).output).toBe('ValueError ZeroDivisionError\n');
  });

  test.each([
    ['with (raises KeyError) do (? 1;);', 'AssertionError', 'expected KeyError, but nothing'],
    ['raises KeyError int "x";', 'ValueError', 'x'],
    ['raises ValueError int "x" (= containing "zz");', 'AssertionError', 'a message with "zz"'],
    ['raises TypeError 5;', 'TypeError', 'a function'],
    ['raises 5;', 'TypeError', 'an exception class'],
  ])('%s fails', (text, type, part) => {
    expect(tracebackOf(using(text))).toMatchObject({
      type,
      message: expect.stringContaining(part),
    });
  });

  test('close-to looks into containers', () => {
    const text = `println (close-to (+ 0.1 0.2) 0.3) (close-to 1 1.1) (close-to 1 1.1 (= abs-tol 0.2))
      (close-to (lyst (dict (: 1 1e-15))) (lyst (dict (: 1 0)))) (close-to (lyst 1) (lyst 1 1));`;
    expect(run(using(text)).output).toBe('true false true true false\n');
  });

  test('input and output nest, and come back after an exception', () => {
    const text = `print (: sys stdin (read 1));
      with (captured-output) as outer do (
        with (raises EOFError) do (
          with (given-input "a\\nb") do (
            with (captured-output) as inner do (println (input "? "););
            : sys stderr (write (input));
            input;
          );
        );
        print "late";
      );
      println (repr (: inner text)) (: outer text) (: outer errors) (input);`;
    expect(run(using(text), 'xyz\n').output).toBe('x"? a\\n" late b yz\n');
  });

  test('a temporary folder goes with all that it holds', () => {
    const { output, failure } = run(
      using(`with (temporary-folder) as folder do (
        : files (mkdir (+ folder "/a"));
        : files (write (+ folder "/a/b") "");
        print folder;
        raise KeyError;
      );`),
    );
    expect(failure).toMatchObject({ traceback: { type: 'KeyError' } });
    expect(output).toContain('joop-test-');
    expect(existsSync(output)).toBe(false);
  });
});
