/** Runs sample programs with `joop`, which leaves the code that V8 compiled beside each chunk. */
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { JOOP, ROOT } from './paths.js';

const FOLDER = join(ROOT, 'electron/host/packager/warm-up');

/** By the thread that runs them. They are small, since every run pays for reading all they use. */
const SAMPLES = { main: ['brief.jp'], program: ['straight.jp', 'words.retro', 'ordinary.jp'] };

/** @returns {void} */
export function writeCodeCache() {
  runSample('program', 'modules.jp');
  // What the modules have used of the engines would be read by every program.
  const built = dirname(JOOP);
  for (const name of readdirSync(built)) {
    if (/^engines-.*-cache$/.test(name)) rmSync(join(built, name));
  }
  for (const [thread, names] of Object.entries(SAMPLES)) {
    for (const name of names) runSample(thread, name);
  }
}

/**
 * @param {string} thread
 * @param {string} name
 * @returns {void}
 */
function runSample(thread, name) {
  const { status, stderr } = spawnSync(process.execPath, [JOOP, 'run', join(FOLDER, name)], {
    env: { ...process.env, JOOP_WRITES_CODE_CACHE: thread },
  });
  if (status !== 0) throw new Error(`the sample ${name} did not run: ${stderr}`);
}
