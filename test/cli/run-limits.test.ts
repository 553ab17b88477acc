/** `joop run` on programs that need much stack or memory. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { joop, temporaryFolder } from '../support/joop';

/** No main thread has the stack for `(down 24000)`. */
const DOWN = 'defun (down n) do ( return (? (== n 0) 0 (+ 1 (down (- n 1)))); );\n';
const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=64' };

function project(text: string): string {
  return temporaryFolder({ 'main.jp': `${text}\n${DOWN}` });
}

test('input is read once, and output is written once', () => {
  const cwd = project('println (input "? "); println (input); println (down 24000) (input);');
  expect(joop(['run'], { cwd, input: 'a\nb\nc\n' })).toEqual({
    status: 0,
    stdout: '? a\nb\n24000 c\n',
    stderr: '',
  });
});

test('files are written once, and what was read, drawn by lot or refused stays so', () => {
  const cwd = project(`import files; import random; import time;
    try do ( : files (read "log"); ) except OSError do ( println "none"; );
    set names (: files (listdir ".")); : names (append "more");
    set stamp (strcat (: random (random)) (: time (time)));
    : files (append "log" stamp);
    down 24000;
    println names (== (: files (read "log")) stamp);`);
  expect(joop(['run'], { cwd }).stdout).toBe('none\n(lyst "main.jp" "more") true\n');
});

test('a source that changes during the run does not change the run', () => {
  const cwd = project('import files; : files (write "main.jp" "exit 9;"); println (down 24000);');
  expect(joop(['run'], { cwd })).toMatchObject({ status: 0, stdout: '24000\n' });
  expect(readFileSync(`${cwd}/main.jp`, 'utf8')).toBe('exit 9;');
});

test('the clock does not jump at a deep recursion, as no work is done twice', () => {
  // The clock starts with the process. The loop takes hundreds of times as long as the recursion.
  const cwd = project(`import time; set sum 1;
    for i in (range 200000000) do ( set sum (% (+ (* sum 31) i) 1000003); );
    set worked (: time (monotonic)); down 24000;
    println (< (: time (monotonic)) (* worked 1.5));`);
  expect(joop(['run'], { cwd }).stdout).toBe('true\n');
});

test('a warning is given once', () => {
  const text = Buffer.from(`# caf\xe9\n${DOWN}println (down 24000);`, 'latin1');
  const { stdout, stderr } = joop(['run'], { cwd: temporaryFolder({ 'main.jp': text }) });
  expect([stdout, stderr.match(/warning/g)]).toEqual(['24000\n', ['warning']]);
});

test('effects at each level of a deep recursion are neither lost nor repeated', () => {
  const cwd = project(`import files; import time;
    defun (count n) do (
      : files (append "log" "x"); println n; : time (sleep 0);
      try do ( if (< n 12000) do ( count (+ n 1); ); ) eotry do ( : files (append "log" "y"); );
    );
    count 1;`);
  const lines = Array.from({ length: 12_000 }, (_, at) => `${at + 1}\n`);
  expect(joop(['run'], { cwd }).stdout).toBe(lines.join(''));
  expect(readFileSync(`${cwd}/log`, 'utf8')).toBe('x'.repeat(12_000) + 'y'.repeat(12_000));
});

test('20 MB of input arrive whole', () => {
  const cwd = project(`set total 0;
    try do ( while true do ( += total (len (input)); ); ) except EOFError do ( println total; );`);
  const input = `${'a'.repeat(999)}\n`.repeat(20_000);
  expect(joop(['run'], { cwd, input }).stdout).toBe('19980000\n');
});

test.each([
  'set x (cons 0 x);',
  'set x (lyst x);',
  'set x (tuple x 1);',
  'set x (Link x);',
  'set x (wrap x); x;',
  '+= text "a";',
  ': items (append (* (lyst 0) 200000));',
  'set x (dict (: 1 x));',
  'set x (* (lyst 0) 15000); set big (<< 1 280000); for i in (range 15000) do ( set (slice x i) (+ big i); );',
  'set x (map str (range 50000000));',
  'set x (list (range 1500000)); set x (zip x x);',
])('running out of memory by `%s` is one line', (statement) => {
  const cwd = project(`class Link (var next) do ( defun (__init__ to) do ( set next to; ); );
    defun (wrap inner) do ( return (lambda () inner); );
    set x null; set text ""; set items (lyst); 
    println "begun"; while true do ( ${statement} );`);
  expect(joop(['run'], { cwd, env: SMALL_HEAP })).toMatchObject({
    status: 1,
    stdout: 'begun\n',
    stderr: 'MemoryError: the program ran out of memory\n',
  });
});
