import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import type { Files } from '../support/folders';
import { JOOP, joop, temporaryFolder } from '../support/joop';

const repl = (input: string | Uint8Array, files: Files = {}, ...args: string[]) =>
  joop(['repl', ...args], { input, cwd: temporaryFolder(files) });

/** A console that is typed to as its answers come. */
function converse(command: string, args: string[]) {
  const child = spawn(command, args, { env: { ...process.env, TERM: 'xterm', NO_COLOR: '1' } });
  onTestFinished(() => void child.kill('SIGKILL'));
  let said = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (said += text));
  async function hear(text: string) {
    await expect.poll(() => said, { timeout: 30_000 }).toContain(text);
    said = said.slice(said.indexOf(text) + text.length);
  }
  return { child, hear, type: (text: string) => child.stdin.write(text) };
}

test('results are echoed, entries span lines, and errors do not end the session', () => {
  const { status, stdout, stderr } = repl(
    '(+ 1\n 2)\nset s "a"\ns\n(/ 1 0)\nnope\n\nprint s\n(lyst s)\nnull\n',
  );
  expect(stdout).toBe('3\n"a"\na\n(lyst "a")\n');
  expect(stderr).toMatch(/^ZeroDivisionError[^]*<console>:1:1: error: `nope` is not declared/);
  expect(status).toBe(0);
});

test('an entry that starts with do is a loop', () => {
  expect(repl('do (println 4;) while false;\n')).toEqual({ status: 0, stdout: '4\n', stderr: '' });
});

test('input takes the next line, and exit gives the status', () => {
  expect(repl('set n (int (input))\n21\n(* n 2)\nexit 3\n"unreached"\n')).toEqual({
    status: 3,
    stdout: '42\n',
    stderr: '',
  });
});

test('an entry that the input ends in the midst of is reported', () => {
  expect(repl('(+ 1\n').stderr).toContain('<console>:1:');
});

test('input may be UTF-16 with CRLF', () => {
  expect(repl(Buffer.from('\ufeff(len\r\n"é😀")\r\n', 'utf16le')).stdout).toBe('2\n');
});

test("a project's entry is loaded for its folder", () => {
  const files = { 'joopathon.json': '{ "main": "a.jp" }', 'a.jp': 'set n 6;' };
  expect(repl('n\n', files, '.')).toEqual({ status: 0, stdout: '6\n', stderr: '' });
  expect(repl('n\n', { 'joopathon.json': '{' }, '.')).toMatchObject({ status: 1, stdout: '' });
});

test('a file is loaded first, without its __main__', () => {
  const lib = 'do ( idefun (six) do ( return 6; ); defun (__main__) do ( println "no"; ); )';
  expect(repl('(six)\n', { 'lib.jp': lib }, 'lib.jp').stdout).toBe('6\n');
  expect(repl('', {}, 'gone.jp')).toMatchObject({ status: 2, stdout: '' });
  expect(repl('.load gone.jp\n1\n')).toMatchObject({
    stdout: '1\n',
    stderr: expect.stringMatching(/there is no file .*gone\.jp/),
  });
});

test
  .skipIf(process.platform === 'win32')
  .each([
    'while true do ();',
    'import time; : time (sleep 1000);',
    'import re; : re (match "(a+)+b" (* "a" 99));',
  ])('SIGINT interrupts `%s` and keeps the state', async (endless) => {
  const { child, hear, type } = converse(process.execPath, [JOOP, 'repl']);
  type(`set kept 41\n${endless.replace(/(while|: )/, '++ kept; println "go"; $1')}\n`);
  await hear('go\n');
  child.kill('SIGINT');
  await hear('Interrupted\n');
  child.stdin.end('kept\n');
  await hear('42\n');
});

test.skipIf(process.platform === 'win32')('an entry can catch SIGINT', async () => {
  const { child, hear, type } = converse(process.execPath, [JOOP, 'repl']);
  type(
    'try do ( println "go"; while true do (); ) except KeyboardInterrupt do ( println "ok"; );\n',
  );
  await hear('go\n');
  child.kill('SIGINT');
  await hear('ok\n');
  child.stdin.end();
});

/** util-linux's `script` gives a command a terminal. */
const hasScript = spawnSync('script', ['--version']).status === 0;

test.skipIf(!hasScript)('a terminal has prompts, completion, history and Ctrl+C', async () => {
  const command = `stty cols 80; "${process.execPath}" "${JOOP}" repl`;
  const { child, hear, type } = converse('script', ['-qec', command, '/dev/null']);
  const exited = once(child, 'exit');
  const say = async (keys: string, ...answers: string[]) => {
    type(keys);
    for (const answer of answers) await hear(answer);
  };
  await hear('>>> ');
  await say('set marmalade (+ 40\r', '... ');
  await say('2)\r', '>>> ');
  await say('(* 2 marm', 'marm');
  await say('\t', 'alade');
  await say(')\r', '84', '>>> ');
  await say('\x1b[A', 'marmalade)');
  await say('\r', '84', '>>> ');
  await say('(dropped\r', '... ');
  await say('\x03', '>>> ');
  await say('println (* 3 37); while true do ()\r', '111');
  await say('\x03', 'Interrupted', '>>> ');
  await say('(input (* "?" 3))\r', '???');
  await say('\x04', 'EOFError', '>>> ');
  await say('(+ marmalade 1)\r', '43', '>>> ');
  type('\x04');
  expect(await exited).toEqual([0, null]);
});
