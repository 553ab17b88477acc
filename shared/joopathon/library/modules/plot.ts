import { pictureToSvg } from '../../../stage/picture-svg';
import { whole, type Sheet } from '../../../stage/stage';
import { fail } from '../../runtime/exceptions';
import { orOsError } from '../../runtime/io-errors';
import { itemsOf } from '../../runtime/iteration';
import type { LibraryEntry } from '../../runtime/library-entry';
import { andThen, mapLater, type Later } from '../../runtime/pending';
import { str } from '../../runtime/repr';
import { define, withRuntime } from '../../runtime/rows';
import type { Runtime } from '../../runtime/runtime';
import { textOf, type Str } from '../../runtime/strings';
import { needInt, needString } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { svgPath } from './pictures/arguments';
import { raiseStage } from './pictures/stage';
import { drawChart } from './plot/chart';
import type { Captions } from './plot/description';
import { binsOf, isNumber, numbersOf, type Series } from './plot/series';

export const notes = `
Python has no such module. [Games and charts](pictures.md) describes it. Series gather in one chart until \`show\`,
which begins the next. Where the \`xs\` are no numbers, they are names that stand side by side, like those of bars.`;

const MOST_SERIES = 100;
const MOST_BARS = 10_000;
const NO_NUMBERS = new Float64Array();

/** The chart that is being made. */
class Figure {
  series: Series[] = [];
  /** The last that was shown, which `save` can still write. */
  shown: { readonly series: Series[]; readonly captions: Captions } | null = null;

  add(series: Series): null {
    if (this.series.length === MOST_SERIES) {
      fail('ValueError', `a chart can have at most ${MOST_SERIES} series; show begins a new one`);
    }
    this.series.push(series);
    return null;
  }
}

type Draft = Pick<Series, 'kind' | 'label'> & { readonly figure: Figure };

function draftOf(runtime: Runtime, kind: Series['kind'], label: Value): Draft {
  const figure = runtime.stateOf(Figure);
  return { figure, kind, label: label === null ? '' : needString(label, 'a label') };
}

function addPairs([xs, ys]: (readonly Value[])[], draft: Draft): Later<null> {
  const { figure, kind, label } = draft;
  const [xName, yName] = kind === 'bar' ? ['names', 'values'] : ['xs', 'ys'];
  if (xs.length !== ys.length) {
    const lengths = `${xs.length} ${xName} and ${ys.length} ${yName}`;
    fail('ValueError', `${kind} needs as many ${xName} as ${yName}, but got ${lengths}`);
  }
  if (kind === 'bar' && xs.length > MOST_BARS) {
    fail('ValueError', `a chart can show at most ${MOST_BARS} bars; try a histogram or a line`);
  }
  const values = numbersOf(ys, `the ${yName}`);
  if (kind !== 'bar' && (xs.length === 0 || xs.some(isNumber))) {
    return figure.add({ kind, label, xs: numbersOf(xs, 'the xs'), names: null, ys: values });
  }
  return andThen(mapLater(xs, nameOf, null), addNamed, values, draft);
}

function nameOf(value: Value): Later<Str> {
  return str(value);
}

function addNamed(names: Str[], ys: Float64Array, { figure, kind, label }: Draft): null {
  return figure.add({ kind, label, xs: NO_NUMBERS, names: names.map(textOf), ys });
}

function pairsRow(kind: Series['kind'], parameters: string, help: string): LibraryEntry {
  const code = (runtime: Runtime, xs: Value, ys: Value, label: Value = null): Later<null> =>
    andThen(mapLater([xs, ys], itemsOf, null), addPairs, draftOf(runtime, kind, label));
  return define(`(${kind} ${parameters} =label)`, 'null', 'acts', help, withRuntime(code));
}

function histogram(
  runtime: Runtime,
  values: Value,
  bins: Value = null,
  label: Value = null,
): Later<null> {
  const count = bins === null ? null : Number(needInt(bins, 'the number of bins'));
  if (count !== null && !(count >= 1 && count <= MOST_BARS)) {
    fail('ValueError', `the number of bins must be from 1 to ${MOST_BARS}, not ${count}`);
  }
  return andThen(itemsOf(values), addBins, count, draftOf(runtime, 'histogram', label));
}

function addBins(items: readonly Value[], count: number | null, draft: Draft): null {
  const { figure, kind, label } = draft;
  return figure.add({ kind, label, names: null, ...binsOf(numbersOf(items, 'the values'), count) });
}

type GivenCaptions = [title?: Value, xlabel?: Value, ylabel?: Value];

function captionsOf([title, xlabel, ylabel]: GivenCaptions, before?: Captions): Captions {
  const caption = (name: keyof Captions, value: Value = null): string =>
    value === null ? (before?.[name] ?? '') : needString(value, `the ${name}`);
  return {
    title: caption('title', title),
    xlabel: caption('xlabel', xlabel),
    ylabel: caption('ylabel', ylabel),
  };
}

function chartOf(series: readonly Series[], captions: Captions): Sheet {
  if (series.length > 0) return drawChart(series, captions);
  return fail('RuntimeError', 'the chart is empty; first call line, scatter, bar or histogram');
}

function show(runtime: Runtime, ...given: GivenCaptions): null {
  const figure = runtime.stateOf(Figure);
  const captions = captionsOf(given);
  const chart = chartOf(figure.series, captions);
  figure.shown = { series: figure.series, captions };
  figure.series = [];
  raiseStage(runtime).addChart(chart);
  orOsError(() => runtime.io.showStage());
  return null;
}

function save(runtime: Runtime, target: Value, ...given: GivenCaptions): null {
  const path = svgPath(target);
  const figure = runtime.stateOf(Figure);
  const shown = figure.series.length === 0 ? figure.shown : null;
  const chart = chartOf(shown?.series ?? figure.series, captionsOf(given, shown?.captions));
  orOsError(() => runtime.io.writeFile(path, pictureToSvg(whole(chart), new Map())));
  return null;
}

export default [
  pairsRow('line', 'xs ys', 'Adds a line through the points to the chart.'),
  pairsRow('scatter', 'xs ys', 'Adds a dot for each point.'),
  pairsRow('bar', 'names values', 'Adds a bar for each name. Several series stand side by side.'),
  define(
    '(histogram values [bins=] =label)',
    'null',
    'acts',
    'Adds bars that count the values in so many equal ranges, or else in ranges with round edges.',
    withRuntime(histogram),
  ),
  define(
    '(show =title =xlabel =ylabel)',
    'null',
    'acts',
    'Shows the chart, does not wait, and begins a new one.',
    withRuntime(show),
  ),
  define(
    '(save path =title =xlabel =ylabel)',
    'null',
    'acts',
    'Writes the chart to a file, as SVG. Just after show, it writes the one that was shown.',
    withRuntime(save),
  ),
];
