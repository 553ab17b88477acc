/** `npm run bench [-- SUITE…]` runs the suites in test/bench/suites: all, or those that are named. */
import { join } from 'node:path';
import { ROOT } from './paths.js';
import { ensureBuilt, runNode } from './prepare.js';

ensureBuilt();
const main = join(ROOT, 'test/bench/main.ts');
process.exitCode = runNode(['--import', 'tsx', main, ...process.argv.slice(2)]);
