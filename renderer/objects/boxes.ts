/** What each box of the diagram says, and how large it is, before anything has a place. */
import { displayWidth } from '../../shared/text/display-width';
import type {
  GraphFrame,
  GraphObject,
  GraphSlot,
  ObjectGraph,
} from '../../shared/tools/objects/object-graph';
import type { Rectangle } from '../widgets/neighbours';

export const METRICS = { fontSize: 13, smallSize: 10.5, head: 24, row: 22, padding: 8 };
const { head: HEAD, row: ROW, padding: PADDING } = METRICS;
/** Of a fixed-pitch font. */
const PITCH = 0.6;
const INDEX_HEIGHT = 14;
const LEAST_CELL = 30;
const WIDEST_STRIP = 380;
const MOST_CHARACTERS = 22;
const LONGEST_TITLE = 32;

/** The place of a slot's value, within its box. */
export interface Cell extends Rectangle {
  /** Tells it from the other cells of its box, from one step to the next. */
  readonly key: string;
  readonly slot: GraphSlot;
  readonly name: string;
  readonly text: string;
  /** `closed` refers to an object that has no box, and `end` is the null that ends a cons list. */
  readonly kind: 'value' | 'reference' | 'closed' | 'end';
}

export interface Box {
  readonly key: string;
  readonly title: string;
  /** Cells stand in `rows` beside their names, in a `strip` under them, or as a `pair`. */
  readonly form: 'rows' | 'strip' | 'pair';
  readonly width: number;
  readonly height: number;
  readonly cells: readonly Cell[];
  /** A line under the cells, such as how many are left out. */
  readonly footer: string;
  readonly frame?: GraphFrame;
  readonly object?: GraphObject;
}

export type PlacedBox = Box & Rectangle;

type Content = Omit<Cell, keyof Rectangle>;
type Body = Pick<Box, 'form' | 'width' | 'height' | 'cells'>;

export function keyOfObject(number: number): string {
  return `#${number}`;
}

export function widthOf(text: string, size = METRICS.fontSize): number {
  return Math.ceil(displayWidth(text) * size * PITCH);
}

/** All frames are equally wide, and no narrower than `leastWidth`. */
export function frameBoxes(graph: ObjectGraph, leastWidth: number): Box[] {
  const drawn = numbersIn(graph);
  const boxOf = (frame: GraphFrame, least: number): Box => {
    const footer = leftOut(0, frame.slots.length, frame.slotCount);
    const title = shortened(frame.name, LONGEST_TITLE);
    const body = rows(contentsOf(frame.slots, drawn), Math.max(least, widthFor(title, footer)));
    return { ...withFooter(body, footer), key: frame.key, title, frame };
  };
  const width = Math.max(...graph.frames.map((frame) => boxOf(frame, leastWidth).width));
  return graph.frames.map((frame) => boxOf(frame, width));
}

export function objectBoxes(graph: ObjectGraph): Box[] {
  const drawn = numbersIn(graph);
  return graph.objects.map((object) => {
    const { number, type, shape, note, slots, start, slotCount } = object;
    const key = keyOfObject(number);
    const contents = contentsOf(slots, drawn);
    if (shape === 'pair') return { ...pair(contents), key, title: key, footer: '', object };
    const title = `${shortened(type, LONGEST_TITLE)} ${key}`;
    const isEmpty = slotCount === 0 && shape !== 'record';
    const footer = note ?? (isEmpty ? 'empty' : leftOut(start, slots.length, slotCount));
    const isFlat = shape === 'sequence' && slots.every(({ target }) => target === undefined);
    const body = (isFlat && !isEmpty ? strip : rows)(contents, widthFor(title, footer));
    return { ...withFooter(body, footer), key, title, object };
  });
}

function numbersIn({ objects }: ObjectGraph): Set<number> {
  return new Set(objects.map(({ number }) => number));
}

function contentsOf(slots: readonly GraphSlot[], drawn: ReadonlySet<number>): Content[] {
  const uses = new Map<string, number>();
  return slots.map((slot) => {
    const { target, text } = slot;
    const base = slot.name || text;
    uses.set(base, (uses.get(base) ?? 0) + 1);
    const named = { key: `${uses.get(base)} ${base}`, slot, name: shortened(slot.name) };
    if (target === undefined) return { ...named, kind: 'value', text: shortened(text) };
    if (drawn.has(target)) return { ...named, kind: 'reference', text: keyOfObject(target) };
    return { ...named, kind: 'closed', text: `${shortened(text)} ›` };
  });
}

function rows(contents: readonly Content[], leastWidth: number): Body {
  const nameWidths = contents.map(
    ({ name, slot }) =>
      widthOf(name) + (slot.access ? widthOf(` ${slot.access}`, METRICS.smallSize) : 0),
  );
  const x = nameWidths.some(Boolean) ? Math.max(...nameWidths) + 2 * PADDING : 0;
  const width = Math.max(leastWidth, x + Math.max(0, ...contents.map(cellWidth)));
  const cells = contents.map((content, at) => ({
    ...content,
    ...{ x, y: HEAD + at * ROW, width: width - x, height: ROW },
  }));
  return { form: 'rows', width, height: HEAD + contents.length * ROW, cells };
}

function strip(contents: readonly Content[], leastWidth: number): Body {
  const widest = Math.max(
    ...contents.map((it) => Math.max(cellWidth(it), widthOf(it.name, METRICS.smallSize) + 6)),
  );
  const fitting = Math.max(1, Math.floor(WIDEST_STRIP / widest));
  const columns = Math.min(contents.length, fitting >= 10 ? 10 : Math.min(fitting, 5));
  const width = Math.max(leastWidth, columns * widest);
  const height = ROW + (contents[0].name === '' ? 0 : INDEX_HEIGHT);
  const cells = contents.map((content, at) => ({
    ...content,
    x: ((at % columns) * width) / columns,
    y: HEAD + Math.floor(at / columns) * height,
    width: width / columns,
    height,
  }));
  return { form: 'strip', width, height: cells.at(-1)!.y + height, cells };
}

/** Its number stands above it, where another box has its heading. */
function pair([car, cdr]: readonly Content[]): Body {
  const isEnd = cdr.kind === 'value' && cdr.text === 'null';
  const halves = [car, isEnd ? { ...cdr, kind: 'end' as const } : cdr];
  const widths = halves.map((it) => (/value|closed/.test(it.kind) ? cellWidth(it) : LEAST_CELL));
  const cells = halves.map((content, at) => ({
    ...content,
    ...{ x: at * widths[0], y: INDEX_HEIGHT, width: widths[at], height: LEAST_CELL },
  }));
  return { form: 'pair', width: widths[0] + widths[1], height: INDEX_HEIGHT + LEAST_CELL, cells };
}

function cellWidth({ kind, text }: Content): number {
  const width = kind === 'reference' ? widthOf(text, METRICS.smallSize) + 14 : widthOf(text);
  return Math.max(LEAST_CELL, width + 2 * PADDING);
}

function widthFor(title: string, footer: string): number {
  return Math.max(widthOf(title), widthOf(footer, METRICS.smallSize)) + 2 * PADDING;
}

function withFooter(body: Body, footer: string): Body & Pick<Box, 'footer'> {
  return { ...body, footer, height: body.height + (footer === '' ? 0 : ROW) };
}

function leftOut(start: number, count: number, total: number): string {
  if (count >= total) return '';
  const [all, more] = [total, total - count].map((it) => it.toLocaleString('en'));
  return start === 0 ? `${more} more…` : `${count} of ${all}…`;
}

function shortened(text: string, most = MOST_CHARACTERS): string {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
}
