/** A brief program runs without a thread, and nothing else tells it from one that has a thread. */
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { joop, temporaryFolder } from '../support/joop';

const NOTE_THREADS = `const { Worker } = require('node:worker_threads');
require('node:worker_threads').Worker = function (...args) {
  require('node:fs').writeFileSync('thread', '');
  return new Worker(...args);
};`;

test.each([
  ['println "hello";', false],
  ['defun (__main__) do ( println 1; exit 3; );', false],
  ['defun (half n) do ( return (/ n 0); ); println "é"; half 1;', false],
  [Buffer.from('# caf\xe9\nprintln 1;', 'latin1'), false],
  ['println nothing;', true],
  [Buffer.from('# caf\xe9\nprintln 1; println (len (* "a" 99999999));', 'latin1'), true],
  [`println ${'(- '.repeat(900)}1${')'.repeat(900)};`, true],
])('program %# ends as it does in a thread', (text, needsThread) => {
  const cwd = temporaryFolder({ 'main.jp': text, 'note.cjs': NOTE_THREADS });
  const plain = joop(['run'], { cwd, env: { NODE_OPTIONS: '--require ./note.cjs' } });
  expect(existsSync(`${cwd}/thread`)).toBe(needsThread);
  expect(plain).toEqual(joop(['run', '--engine', 'compiled'], { cwd }));
});
