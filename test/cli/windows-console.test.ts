/**
 * `joop` on a pseudo-terminal, and told that it is on Windows. As in a console there, the descriptors
 * take and give bytes of a code page, while Node's tty streams are right.
 */
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { JOOP, joop, temporaryFolder } from '../support/joop';

const AS_ON_WINDOWS = `Object.defineProperty(process, 'platform', { value: 'win32' });
const fs = require('node:fs');
const { readSync, writeSync } = fs;
const garble = (bytes) => bytes.map((byte) => (byte < 128 ? byte : 63));
fs.writeSync = (file, bytes, ...rest) => writeSync(file, file > 2 ? bytes : garble(bytes), ...rest);
fs.readSync = (file, bytes, ...rest) => {
  const count = readSync(file, bytes, ...rest);
  if (file === 0) bytes.set(garble(bytes));
  return count;
};`;

/** Passes its input to a terminal with no echo, on which Ctrl+Z is a plain character. */
const TERMINAL = `import os, pty, subprocess, sys, termios
ours, theirs = pty.openpty()
modes = termios.tcgetattr(theirs)
modes[3] &= ~(termios.ECHO | termios.ISIG)
termios.tcsetattr(theirs, termios.TCSANOW, modes)
os.write(ours, sys.stdin.buffer.read())
subprocess.run(sys.argv[1:], stdin=theirs, stdout=theirs, stderr=theirs, timeout=60)
os.write(theirs, b"\\0")
shown = b""
while not shown.endswith(b"\\0"): shown += os.read(ours, 4096)
sys.stdout.buffer.write(shown[:-1].replace(b"\\r", b""))`;

function inConsole(args: string[], cwd: string, input: string): string {
  const command = [process.execPath, '--require', './windows.cjs', JOOP, ...args];
  const options = { cwd, input, encoding: 'utf8' } as const;
  const { stdout, stderr } = spawnSync('python3', ['-c', TERMINAL, ...command], options);
  expect(stderr).toBe('');
  return stdout;
}

describe.runIf(process.platform !== 'win32')('in a Windows console', () => {
  test.each([
    ['a brief program prints', 'main.jp', 'println "żółć 😀";', '', 'żółć 😀\n'],
    [
      'a program reads, and writes both streams in order',
      'main.jp',
      'import sys; set name (input "¿? "); : (: sys stderr) (write "é"); println name (len name);',
      'Zoë\n',
      '¿? éZoë 3\n',
    ],
    [
      'Ctrl+Z ends the input',
      'main.jp',
      'try do ( while true do ( println (input); ); ) except EOFError do ( println "end"; );',
      'ü\n\x1a\n',
      'ü\nend\n',
    ],
    ['RETRO reads', 'main.retro', 's:get s:put', 'ü\n', 'ü'],
  ])('%s', (_, name, text, input, shown) => {
    const cwd = temporaryFolder({ [name]: text, 'windows.cjs': AS_ON_WINDOWS });
    expect(inConsole(['run', name], cwd, input)).toBe(shown);
  });

  test('a pasted traceback keeps its letters', () => {
    const cwd = temporaryFolder({ 'main.jp': 'println 1;', 'windows.cjs': AS_ON_WINDOWS });
    joop(['build', 'main.jp'], { cwd });
    expect(inConsole(['trace', 'main.jpbc.map'], cwd, 'Grüße\n\x1a\n')).toContain(
      'Ctrl+Z and Enter.\nGrüße\n',
    );
  });
});
