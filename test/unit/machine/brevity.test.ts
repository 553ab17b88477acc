import { expect, test } from 'vitest';
import { isBrief } from '../../../shared/joopathon/machine/brevity/is-brief';
import { linkText, runProgram } from '../../support/programs';

test.each([
  'println "hello";',
  'defun (__main__) do ( println 1; );',
  'defun (square n) do ( return (* n n); ); println (square (square 7)) (** 2 100);',
  'set total 0; for i in (range 1 101) do ( if (== (% i 2) 0) do ( += total i; ); ); println total;',
  'for name in (sorted (lyst "Bo" "Al")) do ( println (strcat "Hello, " name (* "!" 3)); );',
  'import math; println (% "%5.2f" (* (: math pi) (: math (sqrt 2))));',
  'set marks (lyst 3 4 5); println (round (/ (sum marks) (len marks)) 1) (max marks);',
  'set n 1; for i in (range 1 20) do ( *= n i; ); println n (slice (str n) 0);',
])('`%s` is brief', (text) => {
  const program = linkText(text);
  expect(isBrief(program)).toBe(true);
  expect(runProgram(program, 'machine').failure).toBe(null);
});

test.each([
  ['loops for ever', 'while true do ();'],
  ['loops long', 'for i in (range 100) do ( for j in (range 100) do (); );'],
  ['recurses', 'defun (a) do ( b; ); defun (b) do ( a; ); a;'],
  ['recurses through a value', 'defun (a f) do ( f f; ); a a;'],
  ['recurses through a built-in', 'defun (a x) do ( max (lyst 1) (set key a); ); a 1;'],
  ['waits for input', 'println (input);'],
  ['sleeps', 'import time; : time (sleep 9);'],
  ['opens a file', 'open "a" "w";'],
  ['sums a long range', 'println (sum (range (* 99999 99999)));'],
  ['counts up from far below', 'println (list (range (- 99999999) 0));'],
  ['counts to a float', 'println (list (range (int (/ 1 0.00000001))));'],
  ['repeats a list', 'set x (* (* (lyst 0) 9999) 9999);'],
  ['repeats by an item', 'set x (* "a" (slice (lyst 1 99999999) 1));'],
  ['repeats by a result', 'defun (n) do ( return 99999999; ); set x (* "a" (n));'],
  ['repeats by a default', 'defun (f (set n 99999999)) do ( return (* "a" n); ); f;'],
  ['repeats by either branch', 'set n 99999999; if false do ( set n 1; ); set x (* "a" n);'],
  ['doubles a string', 'set x "a"; for i in (range 30) do ( += x x; );'],
  ['doubles a list by sharing', 'set x 1; for i in (range 30) do ( set x (lyst x x); );'],
  ['doubles by escapes', 'set x "a"; for i in (range 30) do ( set x (repr x); );'],
  ['grows a list by another name', 'set x (lyst 1); set y x; *= y 9999; set z (* x 9999);'],
  ['squares an int', 'set x 3; for i in (range 30) do ( *= x x; );'],
  ['raises to a power', 'println (** 9 (** 9 9));'],
  ['shifts far', 'println (<< 1 999999999);'],
  ['pads widely', 'println (% "%99999999d" 1);'],
  ['pads by a value', 'println (% "%*d" 99999999 1);'],
  ['formats by a variable', 'set f "%99999999d"; println (% f 1);'],
  ['nests data', 'set x 1; for i in (range 200) do ( set x (lyst x); );'],
])('a program that %s is not', (_, text) => {
  expect(isBrief(linkText(text))).toBe(false);
});
