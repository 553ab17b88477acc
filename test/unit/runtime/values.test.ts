import { describe, expect, test } from 'vitest';
import { ENGINES, linkText, runProgram } from '../../support/programs';

const PRELUDE = `import math json random;
class Box (var size) (ivar secret) do ( defun (set-size n) do ( set size n; ); );
class Loud ValueError do ( defun (__str__) do ( return (+ (: super (__str__)) "!"); ); );
class Giver do ( defun (__init__) do ( return 1.0; ); );
class Grower (var xs) do ( defun (__eq__ other) do ( : xs (append 1); return true; ); );
defun (growing) (var g) do ( set g (Grower); set (: g xs) (lyst g); return (: g xs); );
defun (two a (= b 2)) do ();
defun (nest n) (var x) do ( set x (lyst); for i in (range n) do ( set x (lyst x); ); return x; );
defun (ring) (var x) do ( set x (lyst 1); : x (append x); return x; );
defun (loop) (var p) do ( set p (cons 1 (cons 2 null)); rplacd (cdr p) p; return p; );
defun (seeded n) do ( : random (seed n); return random-values; );
defun (random-values) do ( return (tuple (: random (random)) (: random (randint 1 100))); );`;

/** An expression, and its `repr` or the exception that it raises. */
const CASES: [string, string][] = [
  ['(/ (** 10 330) (+ (** 10 22) 1))', '1e+308'],
  ['(== (growing) (lyst 1))', 'false'],
  ['(/ 1 (** 2 1074))', '5e-324'],
  ['(& -9007199254740991 -2)', '-9007199254740992'],
  ['(% (+ (* 9007199254740991 4294967295) 7) 1000000007)', '405858516'],
  ['(& (* 4294967295 4294967295) 0xFFFFFFFF)', '1'],
  ['(sum (lyst 9007199254740991 1 0.5))', '9007199254740992.0'],
  ['(sum (lyst -0.0) -0.0)', '-0.0'],
  ['(str (Loud "no"))', '"no!"'],
  ['(| (dict (: 1 2) (: 3 4)) (dict (: 1 5)))', '(dict (: 1 5) (: 3 4))'],
  ['(Giver)', 'TypeError: the result of __init__ must be null, not a float'],
  ['(ord 5)', 'TypeError: ord needs one character, not 5'],
  [
    '(- "7" 1)',
    'TypeError: - does not work on a str and an int; int or float makes a number of text',
  ],
  ['(call (lyst 1) 0)', 'TypeError: a list cannot be called; an item is read with (slice xs i)'],
  ['(list 3)', 'TypeError: an int has no items to go through; to count up to it, write (range 3)'],
  ['(: "a" length)', 'AttributeError: a str has no member length; the length of x is (len x)'],
  ['(int "0x_f" 0)', '15'],
  ['(int "１２")', '12'],
  ['(% "%*d|%-6.2f|%#o" 4 7 2.675 8)', '"   7|2.67  |0o10"'],
  ['(: "a😀b" (split "😀"))', '(lyst "a" "b")'],
  ['(call (seeded 42))', '(tuple 0.6394267984578837 4)'],
  ['(len (hashset (lyst (range 0) (range 5 5) (range 1 2) (range 1 2 7))))', '2'],
  ['(in (: math nan) (lyst (: math nan)))', 'true'],

  ['(== (nest 15000) (nest 15000))', 'true'],
  ['(< (nest 500) (nest 501))', 'true'],
  ['(len (repr (nest 15000)))', '105006'],
  ['(repr (nest 100000))', 'RecursionError: the data is cyclic, or nested too deeply'],
  ['(== (ring) (ring))', 'RecursionError: the data is cyclic, or nested too deeply'],
  ['(== (loop) (loop))', 'RecursionError: the data is cyclic, or nested too deeply'],
  ['(len (loop))', 'TypeError: this chain of pairs does not end in null, so it is no cons list'],
  [
    '(: json (dumps (ring)))',
    'ValueError: a container that holds itself cannot be written as JSON',
  ],
  ['(: json (dumps (nest 5000)))', 'RecursionError: JSON is nested at most 1000 deep'],
  ['(: json (loads (* "[" 100000)))', 'RecursionError: JSON is nested at most 1000 deep'],
  [
    '(: json (loads "[1,\\n x]"))',
    'JSONDecodeError: expected a value at line 2, column 2 of the JSON',
  ],
  [
    '(compile (loop))',
    'ValueError: the data cannot be compiled: a chain of pairs does not end in null',
  ],

  ['(list (range (** 10 12)))', 'MemoryError: a list holds at most 110000000 items'],
  ['(map abs (range (** 10 12)))', 'MemoryError: a list holds at most 110000000 items'],
  ['(** 7 (** 10 10))', 'MemoryError: the int would be too large'],
  ['(: "a" (center (** 10 10)))', 'MemoryError: the string would be too long'],

  [
    '(+ "age " 3)',
    'TypeError: + does not work on a str and an int; strcat joins any values as text',
  ],
  ['(slice (lyst 1) 3)', 'IndexError: index 3 is out of range for a list of length 1'],
  ['(slice (dict) "k")', 'KeyError: "k"'],
  ['(: (lyst) (apend 1))', 'AttributeError: a list has no member apend; did you mean append?'],
  ['(: (Box) secret)', 'AttributeError: secret is private to Box'],
  [
    '(call (lambda () do ( set (: (Box) size) 1; )))',
    'AttributeError: size is guarded: only Box may assign to it; call set-size',
  ],
  ['(two 1 2 3)', 'TypeError: two takes 1 to 2 arguments, but was given 3'],
  ['(two (= b 1))', 'TypeError: two needs a value for a'],
  [
    '(call (lambda () do ( try do ( raise KeyError; ) except Box do (); )))',
    'TypeError: except cannot catch Box, which does not extend Exception',
  ],
  ['(int "0_x1" 16)', 'ValueError: "0_x1" is not an int in base 16'],
  ['(int "0x__1" 0)', 'ValueError: "0x__1" is not an int in base 0'],
  ['(: (lyst 1) (index 1 0 null))', 'TypeError: a bound must be an int, not null'],
  ['(: "ǆep ᾳ ßa აბ" (title))', '"ǅep ᾼ Ssa აბ"'],
  ['(map (lambda (s) (: s (isdigit))) (lyst "²⑴❶፩" "½" "⑩"))', '(lyst true false false)'],
  [
    '(: (lyst) (join ","))',
    'AttributeError: a list has no member join; the separator has it: (: ", " (join xs))',
  ],
  [
    '(: (hashset) (append 1))',
    'AttributeError: a hashset has no member append; did you mean insert?',
  ],
  [
    '(: (dict (: "age" 1)) age)',
    `AttributeError: a dict has no member age; a key's value is read with (slice d "age")`,
  ],
  ['(: (Loud) args)', 'AttributeError: a Loud has no member args; did you mean message?'],
  ['(Box 1)', 'TypeError: Box takes 0 arguments, but was given 1'],
];

describe.each(ENGINES)('%s', (engine) => {
  test.each(CASES)('%s gives %s', (expression, expected) => {
    const text = `${PRELUDE}
      try do ( echo (repr ${expression}); ) except Exception as e do ( echo (typeof e) ": " e; );`;
    expect(runProgram(linkText(text), engine).output).toBe(expected);
  });
});
