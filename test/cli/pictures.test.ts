import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { joop, temporaryFolder } from '../support/joop';

const COUNTER = `from canvas import all; from time import monotonic sleep;
open 40 30; set count 0; set start (monotonic);
while (frame 0.01) do ( += count 1; clear; text count 0 0; sleep 100; );
text "over" 0 0; println count (round (- (monotonic) start) -2);`;

/** No desktop, so that no browser can open. */
const UNATTENDED = { BROWSER: '', CI: '', DISPLAY: '', WAYLAND_DISPLAY: '' };

test('--frames waits for nothing, moves the clock on, and saves the last frame', () => {
  const cwd = temporaryFolder({ 'main.jp': COUNTER });
  const result = joop(['run', '--frames', '3', '--drawing', 'out.svg'], { cwd });
  expect(result).toEqual({ status: 0, stdout: '3 700.0\n', stderr: '' });
  expect(readFileSync(`${cwd}/out.svg`, 'utf8').match(/>\w+<\/text>/g)).toEqual(['>3</text>']);
});

test('--frames ends a loop that ignores the closing, and takes only a count', () => {
  const cwd = temporaryFolder({
    'main.jp': 'from canvas import all; open 9 9; while true do ( frame; );',
  });
  expect(joop(['run', '--frames', '5'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(joop(['run', '--frames', '-1'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('It must be a whole number'),
  });
});

test('under CI a game ends at its first frame', () => {
  const cwd = temporaryFolder({ 'main.jp': COUNTER });
  const result = joop(['run'], { cwd, env: { BROWSER: '', CI: 'true' } });
  expect(result).toEqual({ status: 0, stdout: '0 0.0\n', stderr: '' });
});

test('a turtle whose output is redirected draws unseen', () => {
  const cwd = temporaryFolder({ 'main.jp': 'from turtle import all; forward 9;' });
  expect(joop(['run'], { cwd, env: UNATTENDED })).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('a game that no browser comes to ends by itself', () => {
  const cwd = temporaryFolder({ 'main.jp': COUNTER, 'idle.cjs': '' });
  expect(joop(['run'], { cwd, env: { BROWSER: 'node idle.cjs' } })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^0 /),
    stderr: expect.stringMatching(/^The picture is at http:.*\nNo browser has opened/),
  });
});

test("a program's own module named canvas is still its own", () => {
  const cwd = temporaryFolder({
    'canvas.jp': 'do ( defun (open) do ( println "mine"; ); )',
    'main.jp': 'import canvas; : canvas (open);',
  });
  expect(joop(['run'], { cwd }).stdout).toBe('mine\n');
});
