import { expect, test } from 'vitest';
import { ENGINES, linkText, runProgram } from '../../support/programs';

/** In each, a value of another type gets in by a way that inference has to see. */
const CASES: [name: string, program: string, output: string][] = [
  [
    'a callback on a list',
    'set xs (lyst 1.0); set push (: xs append); push 2; println (* (slice xs 1) 2);',
    '4',
  ],
  [
    'an __eq__ that changes its argument',
    `class Spy do ( defun (__eq__ xs) do ( : xs (append 1); ); );
     set xs (lyst 1.0); ? (in xs (lyst (Spy))); println (* (slice xs 1) 2);`,
    '2',
  ],
  [
    'a list inside a pair',
    'set xs (lyst 1.0); : (car (cons xs null)) (append 1); println (* (slice xs 1) 2);',
    '2',
  ],
  [
    'a rest parameter',
    `defun (f (* all-of)) do ( : (slice all-of 0) (append 1); );
     set xs (lyst 1.0); f xs; println (* (slice xs 1) 2);`,
    '2',
  ],
  [
    'an exception that carries a list',
    `set xs (lyst 1.0);
     try do ( raise (ValueError xs); ) except ValueError as e do ( : e message (append 1); );
     println (* (slice xs 1) 2);`,
    '2',
  ],
  [
    'code made by compile',
    `class C do ( defun (twice x) do ( return (* x 2); ); );
     println (: (C) (twice 1.0)) (call (compile (quote (lambda (o) (: o (twice 1))))) (C));`,
    '2.0 2',
  ],
  [
    'a field that is read before __init__ sets it',
    `class P (var x) do ( defun (__init__) do ( show; set x 1.0; ); defun (show) do ( echo x; ); );
     println "" (: (P) x);`,
    'null 1.0',
  ],
  [
    'an eotry on the way out of a loop',
    'set x 1.0; while true do ( try do ( break; ) eotry do ( set x 1; ); ); println (* x 2);',
    '2',
  ],
  [
    'a handler that sees a value from the middle of its try',
    `set x 1.0;
     try do ( set x 1; ? (/ 1 0); set x 1.0; ) except Exception do ( println (* x 2); );`,
    '2',
  ],
  [
    'a function passed through apply',
    'defun (f x) do ( return (* x 2); ); println (f 1.0) (apply f (lyst 1));',
    '2.0 2',
  ],
  [
    'a class raised by name',
    `class E Exception (var x) do ( defun (__init__ (= v 1)) do ( set x (* v 2); ); );
     try do ( ? (E 1.0); raise E; ) except E as e do ( println (: e x); );`,
    '2',
  ],
  [
    'a field and a method with one name',
    `class A (var (= size 2.0)) do (); class B do ( defun (size) do ( return 1; ); );
     println (map (lambda (o) (: o size)) (lyst (A) (B)));`,
    '(lyst 2.0 <function size>)',
  ],
  [
    'a static method and a class variable reached through an object',
    `class A (cvar (= k 2.0)) do ( defun (f x) (decor static) do ( return (* x k); ); );
     set a (A); println (: A (f 1.0)) (: a (f 2.0)) (: a k);`,
    '2.0 4.0 2.0',
  ],
];

test.each(CASES)('%s', (_, program, output) => {
  for (const engine of ENGINES) {
    expect(runProgram(linkText(program), engine), engine).toMatchObject({
      output: `${output}\n`,
      failure: null,
    });
  }
});

test('no text of a program is part of the generated code', () => {
  const program = linkText(`
    class Marker (var marker-a) do ( defun (marker-b (= marker-c "marker'); //")) do ( return marker-c; ); );
    enum Markers marker-d;
    set marker-e (: (Marker) (marker-b (= marker-c (quote marker-f))));
    println marker-e (: Markers marker-d) (compile (quote (strcat "marker" 1)));`);
  const generated: string[] = [];
  const original = globalThis.Function;
  globalThis.Function = new Proxy(original, {
    construct: (target, parts: string[]) => {
      generated.push(parts.join());
      return new target(...parts);
    },
  });
  try {
    expect(runProgram(program, 'compiled').output).toBe('marker-f marker-d marker1\n');
  } finally {
    globalThis.Function = original;
  }
  expect(generated.map((code) => /marker/i.test(code))).toEqual([false, false]);
});
