import { describe, expect, test } from 'vitest';
import { drawingToSvg } from '../../../shared/tools/drawing/svg';
import { linkText, runProgram } from '../../support/programs';

const run = (text: string) => runProgram(linkText(`from turtle import all; ${text}`));

/** The elements of the picture, without its frame and its background. */
const shapesOf = (text: string) => drawingToSvg(run(text).drawing).split('\n').slice(2, -2);

const path = (steps: string, color = 'black', width = 1) =>
  `<path d="${steps}" stroke="${color}" stroke-width="${width}"/>`;

describe('what is drawn', () => {
  test.each([
    ['forward 10; left 90; forward 5; right 90; backward 20;', [path('M0,0L10,0L10,-5L-10,-5')]],
    ['penup; goto 3 4; pendown; goto (5 6); home; forward 1;', [path('M3,-4L5,-6L0,0L1,0')]],
    ['setheading 270; pensize 2; color "Dark Red"; forward 1;', [path('M0,0L0,1', 'darkred', 2)]],
    ['color 1 0.5 0; forward 1;', [path('M0,0L1,0', '#ff8000')]],
    ['circle 10 180 2; forward 5;', [path('M0,0L10,-10 0,-20L-5,-20')]],
    ['circle -10 90 1; forward 5;', [path('M0,0L10,10L10,15')]],
    ['forward 9; clear; forward 1;', [path('M9,0L10,0')]],
    ['spot 8 "#0f0";', ['<circle cx="0" cy="0" r="4" fill="#00ff00"/>']],
  ])('%s', (text, shapes) => {
    expect(shapesOf(text)).toEqual(shapes);
  });

  test('a fill lies beneath its own outline, and above what came before', () => {
    const text = 'spot; color "red" "blue"; begin-fill; goto 9 0; goto 9 9; end-fill; spot;';
    expect(shapesOf(text).map((shape) => shape.split(' ')[0])).toEqual([
      '<circle',
      '<polygon',
      '<path',
      '<circle',
    ]);
  });

  test('text stays text', () => {
    expect(shapesOf('write "</text><script>&\\"\\x00";')[0]).toContain(
      '>&lt;/text&gt;&lt;script&gt;&amp;&quot; </text>',
    );
  });

  test('the view box holds the whole width of each line, with a margin', () => {
    const svg = drawingToSvg(run('pensize 10; goto 100 50;').drawing);
    expect(svg).toContain('viewBox="-25 -75 150 100"');
  });
});

test.each([
  ['color "gren";', 'ValueError', 'did you mean "green"?'],
  ['color "red\\" onload=\\"x";', 'ValueError', 'is no colour'],
  ['color 255 0 0;', 'ValueError', 'three numbers from 0 to 1'],
  ['forward "far";', 'TypeError', 'forward'],
  ['forward (float "nan");', 'ValueError', 'forward cannot use nan'],
  ['pensize -1;', 'ValueError', 'cannot be negative'],
  ['circle 5 360 0;', 'ValueError', 'steps'],
  ['goto 1;', 'TypeError', 'two numbers'],
])('%s is refused', (text, type, message) => {
  expect(run(text).failure).toMatchObject({
    traceback: { type, message: expect.stringContaining(message) },
  });
});
