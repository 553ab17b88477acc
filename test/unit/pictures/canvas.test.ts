import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FrameClock } from '../../../shared/stage/frame-clock';
import { Sheet } from '../../../shared/stage/stage';
import { temporaryFolder } from '../../support/joop';
import { ENGINES } from '../../support/programs';
import { play, playing, press, release } from './support';

const OPEN = 'from canvas import all; open 40 30;';

describe.each(ENGINES)('on the %s engine', (engine) => {
  test('a tap is down for one frame, and a held key until the focus leaves', () => {
    const user = playing([[press('A'), release('A')], [], [press('a')], [], [{ kind: 'leave' }]]);
    const text = `${OPEN} while (frame) do ( println (key-down "a") (len (events)); );`;
    expect(play(text, user, engine).output).toBe('true 2\nfalse 0\ntrue 1\ntrue 0\nfalse 1\n');
  });

  test('a click has its place and its button', () => {
    const user = playing([[{ kind: 'pointer', x: 3, y: 4, buttons: 2 }]]);
    const text = `${OPEN} frame; set (tuple x y buttons) (mouse); println x y (in "right" buttons);
      println (== (events) (lyst (Event "click" "right" 3 4)));`;
    expect(play(text, user, engine).output).toBe('3 4 true\ntrue\n');
  });
});

test('shapes stay until something hides them all, and take a colour that shows', () => {
  const kinds = (text: string) => play(OPEN + text).shapes();
  expect(kinds('circle 1 2 3; frame; clear "#00000080";')).toHaveLength(2);
  expect(kinds('circle 1 2 3; rect 0 0 40 30 (= fill "red");')).toHaveLength(1);
  expect(kinds('circle 1 2 3; clear "navy"; rect 9 9 -4 2;')).toEqual([
    ['rect', ['white', '', 1], 5, 9, 4, 2],
  ]);
});

test.each([
  ['clear "gren"', 'ValueError: "gren" is no colour; did you mean "green"?'],
  ['circle (float "nan") 0 1', 'ValueError: circle cannot use nan'],
  ['circle 0 0 -1', 'ValueError: the size for circle cannot be negative'],
  ['open 100000 10', 'ValueError: the width of a canvas must be from 1 to 4096, not 100000'],
  ['key-down "left"', 'ValueError: "left" is no key; did you mean "ArrowLeft"?'],
  ['polygon (lyst 1 2)', 'ValueError: each corner of a polygon is an x and a y, and not 1'],
  ['frame 0', 'ValueError: the number of frames per second must be from 0.01 to 1000, not 0'],
  ['image "gone.png" 0 0', /^FileNotFoundError: .*gone\.png/],
  ['image "note.png" 0 0', 'ValueError: note.png is not a PNG, JPEG or SVG image'],
  ['while true do ( frame; )', /^RuntimeError: the canvas is closed/],
])('%s is refused', (statement, error) => {
  const folder = temporaryFolder({ 'note.png': 'words', 'joopathon.json': '{"assets":["*.png"]}' });
  expect(play(`${OPEN} ${statement};`, playing([], folder)).error).toMatch(error);
});

test('drawing before open says what to do', () => {
  expect(play('import canvas; : canvas (clear);').error).toMatch(/no canvas yet; first call/);
});

test('a saved picture keeps text as text, and holds an image once', () => {
  const folder = temporaryFolder({ 'a.svg': '<svg />', 'joopathon.json': '{"assets":["a.svg"]}' });
  const text = `from canvas import all; open 40 30 (= title "</title>"); text "<a>&" 1 2;
    image "a.svg" 0 0; image "a.svg" 5 5; save "out.svg";`;
  expect(play(text, playing([], folder)).error).toBeNull();
  const svg = readFileSync(`${folder}/out.svg`, 'utf8');
  expect(svg).toContain('<desc>&lt;/title&gt;. &lt;a&gt;&amp;</desc>');
  expect(svg).toContain('>&lt;a&gt;&amp;</text>');
  expect(svg.match(/<image|<use/g)).toEqual(['<image', '<use', '<use']);
});

test('a sheet that is never cleared lets go of its oldest shapes', () => {
  const sheet = new Sheet(play(OPEN).gallery.shown!.backdrop);
  const long = JSON.stringify('x'.repeat(1_000_000));
  for (let count = 0; count < 100; count++) sheet.addJson(long);
  expect(sheet.count).toBe(100);
  expect(sheet.json().length).toBeLessThan(25_000_000);
});

test('a late frame is made up for, and a long pause is not', () => {
  const clock = new FrameClock();
  const waits = [0, 13, 32, 33, 1000, 1001].map((now) => clock.untilNext(100, now));
  expect(waits).toEqual([10, 7, 0, 7, 0, 9]);
});
