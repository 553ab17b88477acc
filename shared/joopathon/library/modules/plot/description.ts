/** A chart in words: its text alternative. */
import { extent, maxIndex, sum } from 'd3-array';
import type { Series } from './series';

export interface Captions {
  readonly title: string;
  readonly xlabel: string;
  readonly ylabel: string;
}

/** A series of no more values is read out whole. */
const MOST_LISTED = 12;

const KINDS = { line: 'Line', scatter: 'Scatter plot', bar: 'Bars', histogram: 'Histogram' };

function spoken(number: number): string {
  return String(Number.isInteger(number) ? number : Number(number.toPrecision(6)));
}

function rangeOf(numbers: Float64Array): string {
  return `from ${(extent(numbers) as number[]).map(spoken).join(' to ')}`;
}

function valuesOf({ kind, xs, names, ys }: Series): string {
  if (ys.length === 0) return 'no values';
  const top = maxIndex(ys);
  if (kind === 'histogram') {
    const fullest = `${ys[top]} from ${spoken(xs[top])} to ${spoken(xs[top + 1])}`;
    return `${sum(ys)} values in ${ys.length} bins ${rangeOf(xs)}; the fullest has ${fullest}`;
  }
  const where = (at: number): string => names?.[at] ?? spoken(xs[at]);
  if (ys.length <= MOST_LISTED) {
    return Array.from(ys, (y, at) => `${spoken(y)} at ${where(at)}`).join(', ');
  }
  const span = names ? `from ${names[0]} to ${names.at(-1)}` : rangeOf(xs);
  return `${ys.length} points with x ${span} and y ${rangeOf(ys)}, highest at ${where(top)}`;
}

export function describeChart(all: readonly Series[], { title, xlabel, ylabel }: Captions): string {
  const sentences = [
    title ? `Chart: ${title}` : 'Chart',
    xlabel && `The x axis is ${xlabel}`,
    ylabel && `The y axis is ${ylabel}`,
    ...all.map((it) => `${KINDS[it.kind]}${it.label && ` for ${it.label}`}: ${valuesOf(it)}`),
  ];
  return `${sentences.filter(Boolean).join('. ')}.`;
}
