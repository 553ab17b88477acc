import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawChart } from '../../../shared/joopathon/library/modules/plot/chart';
import { binsOf } from '../../../shared/joopathon/library/modules/plot/series';
import { play } from './support';

const chart = (text: string) => play(`from plot import all; ${text}; show;`);
const textsOf = (text: string) =>
  chart(text)
    .shapes()
    .flatMap((shape) => (shape[0] === 'text' ? [shape[4]] : []));

test('ticks are round, whole for whole numbers, and follow the legend', () => {
  expect(textsOf('line (2021 2023) (0.13 0.97) (= label "share")').join(' ')).toBe(
    'share 2021 2022 2023 0.0 0.2 0.4 0.6 0.8 1.0',
  );
});

test('a chart is told in words', () => {
  const { gallery } = chart('histogram (1 2 2 3 5) (= bins 2); scatter (range 20) (range 5 25)');
  expect(gallery.shown!.backdrop.description).toBe(
    'Chart. Histogram: 5 values in 2 bins from 1 to 5; the fullest has 3 from 1 to 3.' +
      ' Scatter plot: 20 points with x from 0 to 19 and y from 5 to 24, highest at 19.',
  );
});

test.each([
  ['line (1 2 3) (1 2)', 'ValueError: line needs as many xs as ys, but got 3 xs and 2 ys'],
  ['bar (1 2) (1 "2")', 'TypeError: the values must be numbers, but item 1 is a str'],
  ['scatter (1 2) (1 (float "nan"))', 'ValueError: item 1 of the ys is nan, which a chart cannot'],
  ['histogram (1 2) (= bins 0)', 'ValueError: the number of bins must be from 1 to 10000, not 0'],
  ['show', 'RuntimeError: the chart is empty'],
])('%s is refused', (statement, error) => {
  expect(chart(statement).error).toContain(error);
});

test('a long line is thinned, and keeps its one spike', () => {
  const { shapes } = chart('line (range 100000) (lyst (int (== n 54321)) for n in (range 100000))');
  const points = shapes().flatMap((it) =>
    it[0] === 'line' && it[1][1] === '#0072b2' ? it[2] : [],
  );
  expect(points.length).toBeLessThan(5000);
  expect(new Set(points.filter((_, at) => at % 2 === 1)).size).toBe(2);
});

test('any numbers give a chart with a place for all, and bins that count each', () => {
  const numbers = fc.array(fc.double({ min: -1e300, max: 1e300, noNaN: true }), { maxLength: 5 });
  const bins = fc.option(fc.integer({ min: 1, max: 9 }));
  fc.assert(
    fc.property(numbers, bins, (list, count) => {
      const values = Float64Array.from(list);
      const binned = binsOf(values, count);
      expect(binned.ys.reduce((sum, each) => sum + each, 0)).toBe(values.length);
      const common = { label: '', names: null };
      const sheet = drawChart(
        [
          { ...common, kind: 'line', xs: values, ys: values },
          { ...common, kind: 'histogram', ...binned },
        ],
        { title: '', xlabel: '', ylabel: '' },
      );
      // JSON writes NaN and the infinities so.
      expect(sheet.json()).not.toContain('null');
    }),
    { seed: 1, numRuns: 300 },
  );
});
