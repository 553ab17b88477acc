import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { drawingToSvg } from '../../../shared/world/drawing-svg';
import { expectLikeCPython, sampleCases } from '../../support/cpython';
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
    ['pencolor "red"; setx 2; sety 3; hideturtle; done;', [path('M0,0L2,0L2,-3', 'red')]],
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

  test('text has its alignment and its font, whose name stays text', () => {
    const font = '(tuple "A\\"<b" 12 "bold italic")';
    expect(shapesOf(`write 1 (= align "center") (= font ${font});`)[0]).toContain(
      'text-anchor="middle" font-family="&quot;A&lt;b&quot;, sans-serif" font-size="16" font-weight="bold" font-style="italic"',
    );
    expect(drawingToSvg(run('write "11" false "right";').drawing)).toContain('viewBox="-40 ');
  });

  test('the background outlasts a clear', () => {
    const { drawing, output } = run('bgcolor "navy"; clear; print (bgcolor);');
    expect([drawingToSvg(drawing).split('\n')[1], output]).toEqual([
      expect.stringContaining('fill="navy"'),
      'navy',
    ]);
  });

  test('save writes what has been drawn so far', () => {
    const folder = mkdtempSync(join(tmpdir(), 'turtle-'));
    const file = join(folder, 'a.svg');
    const before = 'spot; clear; bgcolor "red"; begin-fill; circle 5; end-fill; left 9;';
    run(`${before} save ${JSON.stringify(file)}; forward 9;`);
    expect(readFileSync(file, 'utf8')).toBe(drawingToSvg(run(before).drawing));
    rmSync(folder, { recursive: true });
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
  ['write 1 (= align "top");', 'ValueError', 'not "top"'],
  ['write 1 true;', 'ValueError', 'leaves it out'],
  ['save "a.png";', 'ValueError', 'saved as SVG'],
  ['goto 1;', 'TypeError', 'two numbers'],
])('%s is refused', (text, type, message) => {
  expect(run(text).failure).toMatchObject({
    traceback: { type, message: expect.stringContaining(message) },
  });
});

test("the turtle knows its place as CPython's does", () => {
  const moves = 'forward backward left right setheading setx sety speed'.split(' ');
  const python = `from turtle import TNavigator, TPen
def run(steps, x, y):
    t, pen = TNavigator(), TPen()
    for at, amount in steps: getattr(pen if at == 7 else t, ${JSON.stringify(moves)}[at])(amount)
    place = [round(n, 6) + 0 for n in (*t.position(), t.xcor(), t.ycor(), t.distance(x, y))]
    return place, round(t.heading(), 6), round(t.towards((x, y)), 4), pen.speed()`;
  const joopathon = `from turtle import all;
defun (run steps x y) do (
  home; forward 0; speed 3;
  for (tuple at amount) in steps do (call (slice (lyst ${moves.join(' ')}) at) amount);
  return (tuple
    (map (lambda (n) (+ (round n 6) 0)) (+ (position) (tuple (xcor) (ycor) (distance x y))))
    (round (heading) 6) (round (towards (tuple x y)) 4) (speed));
);`;
  const amount = fc.integer({ min: -800, max: 800 }).map((n) => n / 2);
  const step = fc.tuple(
    fc.nat(moves.length - 1),
    fc.oneof(
      amount,
      fc.nat(22).map((n) => n / 2),
    ),
  );
  const away = amount.map((n) => n + 0.25);
  expectLikeCPython({ python, joopathon }, sampleCases(fc.tuple(fc.array(step), away, away), 200));
});
