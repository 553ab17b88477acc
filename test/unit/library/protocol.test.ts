import { describe, expect, test } from 'vitest';
import { readBytecode } from '../../../shared/joopathon/bytecode/read';
import type { Program } from '../../../shared/joopathon/code/program';
import type { EngineName } from '../../../shared/language/language';
import { debugText } from '../../support/debugging';
import { ENGINES, linkText, runProgram } from '../../support/programs';
import { openService } from '../../support/service';
import { build, contentOf } from '../bytecode/support';
import './sample-module';

const IMPORT = 'from sample import all;\n';

function resultOf(program: Program, engine: EngineName) {
  const { output, failure } = runProgram(program, engine);
  const fault = failure?.kind === 'exception' ? failure.traceback : null;
  return fault ? `${fault.type}: ${fault.message}` : output.trimEnd();
}

// prettier-ignore
const CASES = [
  ['println (+ (Money 5) 1) (- 9 (Money 5)) (// (Money 7) 2) (** (Money 3) 2) (+ 1 2 (Money 3) 4);', '6c 4c 3c 9c 10c'],
  ['println (- (Money 5)) (abs (Money -5)) (divmod (Money 7) 2) (sum (lyst 1 (Money 2)));', '-5c 5c (tuple (Money 3) (Money 1)) 3c'],
  ['? (* (Money 5) 2);', 'TypeError: * does not work on a Money and an int'],
  ['? (~ (Money 5));', 'TypeError: the operand of ~ must be an int, not a Money'],
  ['set m (Money 1); set n m; += m 1; println m n;', '2c 1c'],
  ['println (== (Money 5) 5) (== 5 (Money 5)) (!= (Money 5) "5") (== (Bag 1) (Bag 1.0));', 'true true true true'],
  ['println (< (Money 1) 2) (<= 2 (Money 1)) (sorted (lyst (Money 3) 2 (Money 1)));', 'true false (lyst (Money 1) 2 (Money 3))'],
  ['? (< (Bag) (Bag));', 'TypeError: < does not work on a Bag and a Bag'],
  ['set d (dict (: (Money 5) "a") (: (tuple 1 2) "b")); println (slice d 5.0) (slice d (tuple (Money 1) 2));', 'a b'],
  ['println (len (hashset (lyst (range 0) (range 3 3) (range 2) (tuple 2 0 1))));', '3'],
  ['? (hashset (lyst (Bag)));', 'TypeError: a Bag can change, so it cannot be a key'],
  ['println (bool (Money 0)) (bool (Bag)) (? (Bag 0) 1 2) (bool (options null)) (len (Bag 1 2));', 'false false 1 true 2'],
  ['set b (Bag 1 2 3); set (slice b 0) 1.5; del (slice b 1); println b (slice b -1) (slice b 0 1) (in 3 b);', '(Bag 1.5 3) 3 (Bag 1.5) true'],
  ['set b (Bag); set c b; += b 1; : b (put-in 2.5); : b (put_in "x"); for x in c do ( print (+ x x); );', '25.0xx'],
  ['set xs (lyst 1); set b (Bag xs); : (slice b 0) (append 0.5); println (+ (slice xs 1) 1);', '1.5'],
  ['set b (Bag); : b (put-in b); println b (options null) (repr (Money 1));', '(Bag ...) <Options> (Money 1)'],
  ['set b (Bag); set (: b label) 2.0; println (: b label) (+ (: (Money 4) cents) 1);', '2.0 5'],
  ['set (: (Money 4) cents) 1;', 'AttributeError: cents of a Money cannot be assigned to'],
  ['? (: (Money 4) (with-taxes));', 'AttributeError: a Money has no member with-taxes; did you mean with-tax?'],
  ['set o (options (lambda (a b) (- a b)) (= depth 1.5)); println (: o depth) (o 1 (= b 0.5));', '1.5 0.5'],
  ['println (: (option "wide" 3) wide);', '3'],
  ['println Money (typeof Money) (typeof (Bag)) (isinstance (Bag) Bag) (isinstance 1 (tuple Money Bag));', '<class Money> class Bag true false'],
  ['println (: Money zero) (: Money (of_dollars 2)) (map Money (lyst 1));', '0c 200c (lyst (Money 1))'],
  ['println (: (Money (= cents 5)) (with-tax (= flat_fee 1))) (: (Money 5) (with_tax (= rate 3)));', '11c 15c'],
  ['println (echo-all 1 2);', '(tuple 1 2 null (lyst) null (dict))'],
  ['println (echo_all 1 2 3 4 5 (= own_name 6) (= last_one 7));', '(tuple 1 2 3 (lyst 4 5) 7 (dict (: "own_name" 6)))'],
  ['set f echo-all; println (f 1 (= b 2) (= loose 3));', '(tuple 1 2 null (lyst) null (dict (: "loose" 3)))'],
  ['? (echo-all 1);', 'TypeError: echo-all needs a value for b'],
  ['? (echo-all 1 2 (= b 3));', 'TypeError: echo-all was given b twice'],
  ['? (twice (= f 1) (= x 2));', 'TypeError: twice takes no keyword argument f'],
  ['defun (f a b) do ( return (+ a b); ); println (f 1 2) (twice f "a");', '3 aa'],
  ['println (next-number) (next-number);', '1 2'],
  ['try do ( overdraw 2.5; ) except ValueError as e do ( println e (+ (: e short_by) 1) (: (Overdrawn) short-by); );', 'too much 3.5 null'],
  ['class Mine Overdrawn do (); try do ( raise (Mine "m"); ) except Overdrawn as e do ( println e (: e short-by); );', 'm null'],
];

describe.each(ENGINES)('on the %s engine', (engine) => {
  test.each(CASES)('%s', (text, expected) => {
    expect(resultOf(linkText(IMPORT + text), engine)).toBe(expected);
  });

  test('a release build does the same', () => {
    for (const [text, expected] of CASES.filter(([, result]) => !result.includes('Error'))) {
      expect(resultOf(readBytecode(build(IMPORT + text)).program, engine), text).toBe(expected);
    }
  });
});

test("a release build still hides the program's own names", () => {
  const file =
    build(`${IMPORT}class A (var secret-field) do ( defun (secret-method secret-rate) do (); );
    : (A) (secret-method (= secret-rate (: (Money 1) (with-tax (= rate 2)))));`);
  expect(contentOf(file)).toContain('with-tax');
  expect(contentOf(file)).not.toContain('secret');
});

test('a library class cannot be extended', () => {
  expect(() => linkText(`${IMPORT}class Sack Bag do ();`)).toThrow('cannot be extended');
});

test.each([
  ['? (: (Money 1) (with_tax) ‸);', ['cents', 'with-tax']],
  ['? (: Money ‸);', ['zero', 'of-dollars']],
  [': (Money 1) (with-tax (= ‸', ['rate', 'flat-fee']],
])('the editor completes %s', (text, labels) => {
  const { service, path, offset } = openService(IMPORT + text);
  expect(service.completions(path, offset)?.items.map(({ label }) => label)).toEqual(labels);
});

describe('the debugger', () => {
  function paused() {
    const { session } = debugText(`${IMPORT}set b (Bag (Money 1) 2);\nprintln;`);
    session.start(true);
    session.move({ kind: 'over' });
    return session;
  }

  test('shows the parts and the properties of an object', () => {
    const [bag] = paused().target.frames(1)[0].scopes()[0].items.slice(0, 1);
    expect([bag.text, bag.items!.slice(0, 9).map(({ name, text }) => `${name} ${text}`)]).toEqual([
      '#1 (Bag (Money 1) 2)',
      ['0 (Money 1)', '1 2', 'label null'],
    ]);
  });

  test.each([
    ['(: (slice b 0) (with-tax))', 'value'],
    ['(: b (put-in 1))', 'refused'],
    ['(next-number)', 'refused'],
  ])('goes by the effect in the row of %s', (text, kind) => {
    const [frame] = paused().target.frames(1);
    expect(frame.evaluate(text, { steps: 1000, mayChange: false }).kind).toBe(kind);
  });
});
