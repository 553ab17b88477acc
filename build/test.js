/** `npm test`: installs and builds what is needed, then runs every kind of test. */
import { join } from 'node:path';
import { ROOT } from './paths.js';
import { ensureBuilt, runNode } from './prepare.js';

ensureBuilt();

const statuses = [
  runNode([join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run']),
  runNode([join(ROOT, 'node_modules/@playwright/test/cli.js'), 'test']),
];
process.exitCode = Math.max(...statuses);
