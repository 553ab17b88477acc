import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { joop, temporaryFolder } from '../support/joop';

const FILES = { 'main.jp': 'import turtle; : turtle (forward 10); raise ValueError;' };

test('what was drawn before a failure is saved', () => {
  const cwd = temporaryFolder(FILES);
  expect(joop(['run', '--drawing', 'out.svg'], { cwd }).status).toBe(1);
  expect(readFileSync(`${cwd}/out.svg`, 'utf8')).toContain('<path d="M0,0L10,0"');
});

test('a drawing that cannot be saved says why', () => {
  const cwd = temporaryFolder(FILES);
  expect(joop(['run', '--drawing', 'gone/out.svg'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cannot write gone/out.svg: there is no such file or folder'),
  });
});

test.skipIf(process.platform === 'win32')('a named pipe is not replaced by a drawing', () => {
  const cwd = temporaryFolder(FILES);
  spawnSync('mkfifo', [`${cwd}/pipe`]);
  const { status, stderr } = joop(['run', '--drawing', 'pipe'], { cwd });
  expect(stderr).toContain('it is not a plain file');
  expect(status).toBe(2);
  expect(statSync(`${cwd}/pipe`).isFIFO()).toBe(true);
});
