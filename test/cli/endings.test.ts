/** What is left when a signal, a closed pipe or a full disk cuts a command short. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, watch } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { JOOP, joop, temporaryFolder } from '../support/joop';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** `joop` stands for the built command. */
function shell(script: string, cwd: string) {
  const prelude = 'set -o pipefail; joop() { "$NODE" "$JOOP" "$@"; };';
  const env = { ...process.env, NODE: process.execPath, JOOP };
  return spawnSync('bash', ['-c', prelude + script], { cwd, env, encoding: 'utf8' });
}

function start(args: string[], cwd: string) {
  const child = spawn(process.execPath, [JOOP, ...args], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

async function untilReady(cwd: string) {
  await expect.poll(() => existsSync(`${cwd}/ready`), { timeout: 60_000 }).toBe(true);
}

describe.runIf(process.platform !== 'win32')('a signal', () => {
  const READY = ': files (write "ready" "");';

  test.each(SIGNALS)('%s loses and repeats none of the output', async (signal) => {
    const cwd = temporaryFolder({
      'main.jp': `import files; for i in (range 20000) do ( println "é" i; );
        ${READY} while true do ( set x 1; );`,
    });
    const child = start(['run'], cwd);
    const output = child.stdout.toArray();
    await untilReady(cwd);
    child.kill(signal);
    expect(await once(child, 'exit')).toEqual([null, signal]);
    const lines = Array.from({ length: 20_000 }, (_, at) => `é ${at}\n`);
    expect(Buffer.concat(await output).toString()).toBe(lines.join(''));
  });

  test('in the midst of printing leaves whole lines in order', async () => {
    const cwd = temporaryFolder({ 'main.jp': 'for i in (range 1000000000) do ( println i; );' });
    const child = start(['run'], cwd);
    let text = '';
    child.stdout.on('data', (piece) => (text += piece)).once('data', () => child.kill('SIGINT'));
    await once(child, 'close');
    const lines = text.split('\n');
    expect(lines.pop()).toBe('');
    expect(lines.findIndex((line, at) => line !== String(at))).toBe(-1);
  });

  test.each([
    ['waits for input', 'input;'],
    ['has filled a pipe that nobody reads', 'while true do ( println "y"; );'],
  ])('ends a program that %s', async (_, rest) => {
    const cwd = temporaryFolder({ 'main.jp': `import files; ${READY} ${rest}` });
    const child = start(['run'], cwd);
    await untilReady(cwd);
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
  });

  test.each(['run', 'test'])(
    'SIGINT ends a pattern that backtracks for ever in joop %s',
    async (command) => {
      const cwd = temporaryFolder({
        'main.jp': `import files re;
        defun (test-search) do (
          try do ( ${READY} : re (match "(a+)+b" (* "a" 99)); ) except KeyboardInterrupt do ();
        );
        test-search;`,
      });
      const child = start([command], cwd);
      await untilReady(cwd);
      child.kill('SIGINT');
      expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    },
  );

  test('during a write leaves no temporary file', async () => {
    const names = Array.from({ length: 300 }, (_, at) => `m${at}.jp`);
    const cwd = temporaryFolder(Object.fromEntries(names.map((name) => [name, 'println   1;'])));
    const watcher = watch(cwd);
    const child = start(['fmt'], cwd);
    await once(watcher, 'change');
    child.kill('SIGINT');
    watcher.close();
    await once(child, 'exit');
    expect(readdirSync(cwd).sort()).toEqual(names.sort());
  });
});

test.runIf(process.platform !== 'win32')('standard error keeps its place in the output', () => {
  const cwd = temporaryFolder({
    'main.jp': 'from sys import stderr; print 1; : stderr (write "2"); print 3;',
  });
  expect(shell('joop run 2>&1', cwd).stdout).toBe('123');
  expect(shell('joop run', cwd)).toMatchObject({ stdout: '13', stderr: '2' });
});

describe('a file that is still open', () => {
  test.each(['', 'exit 3;', 'raise ValueError;'])('is whole after `%s`', (ending) => {
    const cwd = temporaryFolder({ 'main.jp': `: (open "a" "w") (write "é"); ${ending}` });
    joop(['run'], { cwd });
    expect(readFileSync(`${cwd}/a`, 'utf8')).toBe('é');
  });

  test.runIf(process.platform !== 'win32')('fails the run if the disk takes no byte', () => {
    const cwd = temporaryFolder({ 'main.jp': ': (open "a" "w") (write "é");' });
    expect(shell("trap '' XFSZ; ulimit -f 0; joop run", cwd)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^OSError: cannot write a: /),
    });
  });
});

test('what a killed command left goes at the next write, and a write under way stays', () => {
  const ended = spawnSync(process.execPath, ['-v']).pid;
  const underWay = `.joop-${process.pid}-0a.tmp`;
  const cwd = temporaryFolder({
    'main.jp': 'println   1;',
    [`.joop-${ended}-0a.tmp`]: 'pri',
    [underWay]: 'pri',
  });
  expect(joop(['fmt'], { cwd }).status).toBe(0);
  expect(readdirSync(cwd).sort()).toEqual([underWay, 'main.jp']);
});

describe.runIf(process.platform !== 'win32')('a closed pipe', () => {
  const MUCH = 'for i in (range 20000) do ( println "line" i; );';

  test.each([
    ['run', 'println 1; raise (ValueError "no");', 1],
    ['run', `${MUCH} exit 3;`, 3],
    ['run', MUCH, 0],
    ['test', `defun (test-a) do ( ${MUCH} ); defun (test-b) do ( assert false; );`, 1],
    ['check --json', 'println nothing;', 1],
    ['lex', 'println "open;', 1],
  ])('leaves the status of joop %s on `%s` at %i', (command, text, status) => {
    const cwd = temporaryFolder({ 'main.jp': text });
    expect(shell(`joop ${command} main.jp | true`, cwd).status).toBe(status);
  });
});

describe.runIf(process.platform !== 'win32')('joop new on a disk that takes no byte', () => {
  const NO_SPACE = "trap '' XFSZ; ulimit -f 0;";

  test('leaves nothing, so that it can be tried again', () => {
    const cwd = temporaryFolder();
    const failed = shell(`${NO_SPACE} joop new games/snake`, cwd);
    expect(failed).toMatchObject({ status: 2, stderr: expect.stringContaining('Cannot create') });
    expect(readdirSync(cwd)).toEqual([]);
    expect(joop(['new', 'games/snake'], { cwd }).status).toBe(0);
    expect(readFileSync(`${cwd}/games/snake/joopathon.json`, 'utf8')).toContain('snake');
  });

  test('leaves an empty folder that was there', () => {
    const cwd = temporaryFolder();
    mkdirSync(`${cwd}/snake`);
    expect(shell(`${NO_SPACE} joop new snake`, cwd).status).toBe(2);
    expect(readdirSync(`${cwd}/snake`)).toEqual([]);
  });
});
