/** Runs sample programs with `joop`, which leaves the code that V8 compiled beside each chunk. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JOOP } from './paths.js';

/** They are small, since every run pays for reading all that they use. */
const SAMPLES = {
  'one-line.jp': 'println "hello" (+ 1 2);',
  'words.retro': ':square dup * ; #3 [ #7 square n:put nl ] times',
  'function.jp': `
    defun (total count) (var result) do (
      set result 0;
      for i in (range count) do ( if (< i 2) do ( += result (* i 2); ); );
      return result;
    );
    println "total" (total 3);`,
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
