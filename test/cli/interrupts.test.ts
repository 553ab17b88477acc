/** Ctrl+C, as a program of `joop run` meets it. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { JOOP, temporaryFolder } from '../support/joop';

const READY = ': (: sys stderr) (write "ready\\n");';

function start(text: string, ...options: string[]) {
  const cwd = temporaryFolder({ 'main.jp': `import sys; import time;\n${text}` });
  const child = spawn(process.execPath, [JOOP, 'run', ...options], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  const seen = { stdout: '', stderr: '' };
  child.stdout.on('data', (piece) => (seen.stdout += piece));
  child.stderr.on('data', (piece) => (seen.stderr += piece));
  const closed = once(child, 'close');
  return {
    cwd,
    child,
    /** Once the program has said so often that it is ready. */
    async interrupt(count = 1) {
      while (seen.stderr.split('ready').length <= count) await once(child.stderr, 'data');
      child.kill('SIGINT');
    },
    async ending() {
      const [status, signal] = await closed;
      return { status, signal, ...seen };
    },
  };
}

describe.runIf(process.platform !== 'win32')('Ctrl+C', () => {
  const FIB =
    'defun (fib n) do ( if (< n 2) do ( return n; ); return (+ (fib (- n 1)) (fib (- n 2))); );';

  test.each([
    ['while true do ();', 'compiled'],
    ['while true do ();', 'machine'],
    ['fib 100;', 'compiled'],
    ['fib 100;', 'machine'],
    ['for x in (endless) do ();', 'compiled'],
    ['reduce (lambda (total x) x) (range 1000000000000);', 'compiled'],
    [': time (sleep 1000);', 'compiled'],
    ['input;', 'compiled'],
  ])('passes `except Exception` and runs eotry in `%s` (%s)', async (work, engine) => {
    const run = start(
      `${FIB} defun (endless) do ( while true do ( yield 1; ); );
      try do ( ${READY} ${work} )
      except Exception do ( println "caught"; ) eotry do ( println "tidied"; );`,
      ...['--engine', engine],
    );
    await run.interrupt();
    expect(await run.ending()).toMatchObject({
      signal: 'SIGINT',
      stdout: 'tidied\n',
      stderr: expect.stringMatching(/^ready\nKeyboardInterrupt\n {2}at /),
    });
  });

  test('can be caught in a wait for input, and no input is lost', async () => {
    const run = start(`try do ( ${READY} input; ) except KeyboardInterrupt do ( ${READY} );
      println (input); exit 3;`);
    await run.interrupt();
    await once(run.child.stderr, 'data');
    run.child.stdin.write('later\n');
    expect(await run.ending()).toMatchObject({ status: 3, stdout: 'later\n' });
  });

  test('leaves what was written in a file that is still open', async () => {
    const run = start(`: (open "a" "w") (write "kept"); ${READY} while true do ();`);
    await run.interrupt();
    await run.ending();
    expect(readFileSync(`${run.cwd}/a`, 'utf8')).toBe('kept');
  });

  test('ends a program that catches it, if it comes twice', async () => {
    const run = start(`while true do (
      try do ( ${READY} while true do (); ) except KeyboardInterrupt do ( println "no"; ); );`);
    await run.interrupt();
    await run.interrupt(2);
    const { signal } = await run.ending();
    expect(signal).toBe('SIGINT');
  });

  test.each([
    ['could not tell', `println 1; ${READY} while true do ();`],
    ['does not answer', `try do ( println 1; ${READY} sum (range 1000000000000); ) eotry do ();`],
  ])('ends a program that %s', async (_, text) => {
    const run = start(text);
    await run.interrupt();
    expect(await run.ending()).toMatchObject({
      signal: 'SIGINT',
      stdout: '1\n',
      stderr: 'ready\nKeyboardInterrupt\n',
    });
  });
});
