import { expect, test } from 'vitest';
import { Inference } from '../../../shared/joopathon/compiler/types/inference';
import { FLOAT } from '../../../shared/joopathon/compiler/types/kinds';
import { MachineRuntime } from '../../../shared/joopathon/machine/machine-runtime';
import { capturingIo, ENGINES, linkText, runProgram } from '../../support/programs';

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
    'a push onto a heap',
    `import heapq; set xs (lyst 3.0); : heapq (heappush xs 2); : heapq (heapreplace xs 1);
     println (* (: heapq (heappop xs)) 2) (* (slice xs 0) 2);`,
    '2 6.0',
  ],
  [
    'an item of a heap that is compared',
    `import heapq; class Spy do ( defun (__lt__ xs) do ( : xs (append 1); return true; ); );
     set xs (lyst 1.0); set heap (lyst xs); : heapq (heappush heap (Spy)); println (* (slice xs 1) 2);`,
    '2',
  ],
  [
    'a list that an iterator gives, or has yet to read',
    `from itertools import all; set xs (lyst 1.0); set pairs (pairwise xs);
     : (slice (next (product (lyst xs) "a")) 0) (append 1); println (* (slice (next pairs) 1) 2);`,
    '2',
  ],
  [
    'a list that map has made with a function of the library',
    `set rows (map list (lyst (lyst 1.0))); : (slice rows 0) (append 1);
     println (* (slice (slice rows 0) 1) 2);`,
    '2',
  ],
  [
    'a function that a mapped map calls',
    `defun (twice x) do ( return (+ x x); );
     println (twice 2) (map map (lyst twice) (lyst (lyst "a")));`,
    '4 (lyst (lyst "aa"))',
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
  [
    'a module variable that a function reads before it is set',
    'defun (show) do ( println rate; ); show; set rate 1.5; show;',
    'null\n1.5',
  ],
  [
    'a module variable that an inherited method reads before it is set',
    `class A do ( defun (__str__) do ( return (str limit); ); );
     class B A do ( defun (__str__) do ( return (: super (__str__)); ); );
     println (B); set limit 3; println (B);`,
    'null\n3',
  ],
  [
    'a module variable that looks like a constant',
    `defun (bump) (gvar count) do ( += count 0.5; ); defun (show) do ( println count; );
     set count 1; show; bump; show;`,
    '1\n1.5',
  ],
  [
    'a nested tuple whose items are assigned in between',
    'set x 1; set (tuple x (tuple a b)) (tuple 2.0 (tuple x 3)); println x a b;',
    '2.0 1 3',
  ],
  [
    'keywords that two methods of one name take in different places',
    `class A do ( defun (f (= a 1) (= b 2.0)) do ( return (lyst a b); ); );
     class B do ( defun (f (= b 3) (= a 4)) do ( return (lyst a b); ); );
     for o in (lyst (A) (B)) do ( echo (: o (f (= b 0.5))); ); println;`,
    '(lyst 1 0.5)(lyst 4 0.5)',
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

test('a function that inference gives up on costs the others none of their types', () => {
  const names = Array.from({ length: 120 }, (_, at) => `v${at}`);
  const shifts = names.slice(1).map((name, at) => `set ${names[at]} ${name};`);
  const program = linkText(`
    defun (half x) do ( return (* x 0.5); );
    defun (churn) (var ${names.join(' ')}) do (
      for turn in (range 200) do ( ${`${shifts.join(' ')} set v119 "end";`}
        ${'? (lyst v0 v1 v2 v3 v4 v5 v6 v7);'.repeat(300)} );
      return v0;
    );
    println (churn) (half 3.0);`);
  const inference = Inference.of(
    new MachineRuntime(program, capturingIo()),
    program.functions.map((_, index) => index),
    program.modules.map(({ startup }) => startup),
    'whole',
  );
  const factsOf = (name: string) =>
    inference.functionAt(program.functions.findIndex((code) => code.name === name));
  expect(factsOf('churn').isLastPass).toBe(true);
  expect(factsOf('half').result.type.kinds).toBe(FLOAT);
  expect(runProgram(program, 'compiled').output).toBe('end 1.5\n');
});
