/** `node build/build.js [TARGET…]` builds into dist/: every target, or those that are named. */
import { chmodSync, rmSync } from 'node:fs';
import { build } from 'vite';
import { writeCodeCache } from './code-cache.js';
import { DIST, JOOP } from './paths.js';
import { markBuilt } from './prepare.js';
import { TARGETS } from './targets.js';

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(TARGETS, name));
if (unknown !== undefined) {
  console.error(`No target is named ${unknown}. There are: ${Object.keys(TARGETS).join(', ')}.`);
  process.exit(2);
}

const everything = named.length === 0;
const began = new Date();
if (everything) rmSync(DIST, { recursive: true, force: true });

for (const name of everything ? Object.keys(TARGETS) : named) {
  try {
    for (const config of await TARGETS[name]()) await build(config);
    if (name === 'cli') {
      chmodSync(JOOP, 0o755);
      writeCodeCache();
    }
  } catch (error) {
    console.error(`Building ${name} failed: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
if (everything && !process.exitCode) markBuilt(began);
