import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { pathOnCommandLine } from '../../../electron/main/command-line';
import { placeWindow } from '../../../electron/main/window-state';

const LAPTOP = { x: 0, y: 0, width: 1440, height: 900 };
const MONITOR = { x: 1440, y: 0, width: 2560, height: 1440 };
const ON_MONITOR = { x: 1600, y: 100, width: 2000, height: 1200 };

test('a window returns to where it was', () => {
  expect(placeWindow(ON_MONITOR, [LAPTOP, MONITOR])).toEqual({
    bounds: ON_MONITOR,
    wasOffScreen: false,
  });
});

test.each([
  ['its screen has gone', ON_MONITOR],
  ['its title bar is above the screen', { x: 0, y: -400, width: 800, height: 600 }],
  ['only a sliver shows', { x: 1430, y: 0, width: 800, height: 600 }],
])('a window is centred if %s', (_, saved) => {
  expect(placeWindow(saved, [LAPTOP])).toEqual({
    bounds: { width: 1280, height: 800 },
    wasOffScreen: true,
  });
});

test('a window shrinks to fit its screen', () => {
  expect(placeWindow({ ...ON_MONITOR, x: 0, y: 0 }, [LAPTOP]).bounds).toEqual(LAPTOP);
});

test('finds the path among switches', () => {
  const path = resolve('a b').replaceAll('\\', '/');
  expect(pathOnCommandLine(['electron', '-r', 'x.js', '.', '--flag', 'a b'], true)).toBe(path);
  expect(pathOnCommandLine(['studio', '--no-sandbox', 'a b'], false)).toBe(path);
  expect(pathOnCommandLine(['electron', '.', '--no-sandbox'], true)).toBeNull();
});
