/** Runs sample programs with `joop`, which leaves the code that V8 compiled beside each chunk. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JOOP } from './paths.js';

const SAMPLES = {
  'one-line.jp': 'println "hello" (+ 1 2);',
  'words.retro': ':square dup * ; #3 [ #7 square n:put nl ] times',
  'much.jp': `
    import sys;
    from math import sqrt;
    class Point (var x y) do (
      defun (__init__ a (= b 0.5)) do ( set x a; set y b; );
      defun (size) do ( return (sqrt (+ (* x x) (* y y))); );
    );
    defun (count words) (var counts) do (
      set counts (dict);
      for word in words do ( set (slice counts word) (+ (: counts (get word 0)) 1); );
      return counts;
    );
    set sizes (lyst);
    for i in (range (len (: sys argv)) 4) do (
      if (and (< i 3) (!= (% i 2) 0)) do ( : sizes (append (: (Point (/ i 2)) (size))); );
      while (> i 0) do ( -- i; );
    );
    try do ( println (% "%.2f" (slice sizes 0)) (map (lambda (x) (int x)) sizes); )
    except IndexError do ();
    println (count (: "a b a" (split)));`,
};

/** @returns {void} */
export function writeCodeCache() {
  const folder = mkdtempSync(join(tmpdir(), 'joop-samples-'));
  try {
    for (const [name, text] of Object.entries(SAMPLES)) {
      writeFileSync(join(folder, name), text);
      const { status, stderr } = spawnSync(process.execPath, [JOOP, 'run', join(folder, name)], {
        env: { ...process.env, JOOP_WRITES_CODE_CACHE: '1' },
      });
      if (status !== 0) throw new Error(`the sample ${name} did not run: ${stderr}`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
