/**
 * Copies many arrays together. The short ones give a column to each position, since they are often
 * records whose items differ in type and in how often they change. A long one has an image of its own.
 */
import { CHUNK, EMPTY, stripOf, type Column, type Strip } from './columns';
import { columnOf, groupOf, imageOf, partsOf, putBack, type Image, type Reach } from './image';

export const LONGEST_SHORT_ROW = 32;

/** The parts of an image: each row's length, the long rows, and then the positions. */
const [LENGTHS, LONG_ROWS, FIRST_POSITION] = [0, 1, 2];
/** Stands for the length of a long row. */
const LONG = -1;
const MISSING = Symbol();

const lengths = new Array<number>(CHUNK).fill(0);
/** The items at one position, and the rows that they are from. */
const items = new Array<unknown>(CHUNK).fill(null);
const owners = new Int32Array(CHUNK);

type Rows = readonly unknown[][];

/** `stride` is for the long rows, as in `imageOf`. */
export function imageOfRows(rows: Rows, last: Image | undefined, reach: Reach, stride = 1): Image {
  let [width, hasLong] = [0, false];
  for (let at = 0; at < rows.length; at++) {
    const { length } = rows[at];
    lengths[at] = length > LONGEST_SHORT_ROW ? LONG : length;
    if (length > LONGEST_SHORT_ROW) hasLong = true;
    else if (length > width) width = length;
  }
  const longRow = (at: number, old: Image | undefined): Image =>
    lengths[at] === LONG ? imageOf(rows[at], old, reach, stride) : EMPTY;
  return groupOf(FIRST_POSITION + width, last, (part, old) => {
    if (part === LENGTHS) return columnOf(stripOf(lengths, rows.length), old, reach);
    if (part === LONG_ROWS) return hasLong ? groupOf(rows.length, old, longRow) : EMPTY;
    return columnOf(itemsAt(rows, part - FIRST_POSITION), old, reach);
  });
}

/** `willChange` hears first of each item that differs. */
export function putRowsBack(
  rows: Rows,
  image: Image,
  stride = 1,
  willChange?: (row: number, at: number) => void,
): void {
  const parts = partsOf(image);
  const longRows = partsOf(parts[LONG_ROWS]);
  for (let row = 0; row < rows.length; row++) {
    const length = (lengths[row] = (parts[LENGTHS] as Column).at(row) as number);
    const values = rows[row];
    if (length === LONG) {
      putBack(values, longRows[row], stride, willChange && ((at) => willChange(row, at)));
    } else if (values.length > length) {
      if (willChange) for (let at = length; at < values.length; at++) willChange(row, at);
      values.length = length;
    }
  }
  for (let position = 0; FIRST_POSITION + position < parts.length; position++) {
    const column = parts[FIRST_POSITION + position] as Column;
    const strip = itemsAt(rows, position);
    for (let at = 0; (at = column.nextDifference(strip, at)) < strip.length; at++) {
      willChange?.(owners[at], position);
      rows[owners[at]][position] = column.at(at);
    }
  }
}

/** Of the rows that should have such a position, going by `lengths`. */
function itemsAt(rows: Rows, position: number): Strip {
  let count = 0;
  for (let at = 0; at < rows.length; at++) {
    if (lengths[at] <= position) continue;
    const values = rows[at];
    owners[count] = at;
    items[count++] = position < values.length ? values[position] : MISSING;
  }
  return stripOf(items, count);
}
