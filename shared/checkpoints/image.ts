/**
 * Copies of what some objects held at one time. An image is a tree with columns of values as its
 * leaves. It never changes, so a later image shares every part that is still true.
 */
import { CHUNK, Column, EMPTY, Packed, packed, Values, type Measure, type Strip } from './columns';
import { Patch } from './patch';

export class Group {
  constructor(readonly parts: readonly Image[]) {}
}

export type Image = Column | Group;

/** Is told of each object that an image holds, unless the image before held it in the same place. */
export type Reach = (object: object) => void;

export const ignore: Reach = () => {};

/** A shorter column is smaller as a plain array, even if it holds only numbers. */
const SHORTEST_PACKED = 32;
const GROUP_BYTES = 80;
const NO_PARTS: readonly Image[] = [];

export function partsOf(image: Image | undefined): readonly Image[] {
  return image instanceof Group ? image.parts : NO_PARTS;
}

function asColumn(image: Image | undefined): Column {
  return image instanceof Column ? image : EMPTY;
}

/** Gives `last` itself if each part comes out as it was there. */
export function groupOf(
  count: number,
  last: Image | undefined,
  partAt: (at: number, last: Image | undefined) => Image,
): Group {
  const old = partsOf(last);
  let parts = last instanceof Group && old.length === count ? null : new Array<Image>(count);
  for (let at = 0; at < count; at++) {
    const part = partAt(at, at < old.length ? old[at] : undefined);
    if (parts === null && part !== old[at]) parts = old.slice();
    if (parts !== null) parts[at] = part;
  }
  return parts === null ? (last as Group) : new Group(parts);
}

/** Gives `last` itself if that is still true. */
export function columnOf(strip: Strip, last: Image | undefined, reach: Reach): Column {
  const { values, start, stride, length } = strip;
  const old = asColumn(last);
  const first = old.nextDifference(strip, 0);
  if (first === length && length === old.length) return old;

  const small = length < SHORTEST_PACKED ? null : (Patch.over(old, strip) ?? packed(strip));
  const column = small ?? Values.of(strip);
  if (reach === ignore || column instanceof Packed) return column;
  for (let at = first; at < length; at = old.nextDifference(strip, at + 1)) {
    const value = values[start + at * stride];
    if (typeof value === 'object' && value !== null) reach(value);
  }
  return column;
}

/**
 * An array of any length, in chunks. With a `stride` of 2, the even and the odd places have columns of
 * their own, as suits keys and values in turn.
 */
export function imageOf(
  values: ArrayLike<unknown>,
  last: Image | undefined,
  reach: Reach,
  stride = 1,
): Image {
  const count = stride * Math.ceil(values.length / (stride * CHUNK));
  const partAt = (part: number, old: Image | undefined): Column => {
    const start = startOf(part, stride);
    const length = Math.min(CHUNK, Math.ceil((values.length - start) / stride));
    return columnOf({ values, start, stride, length }, old, reach);
  };
  return count <= 1 ? partAt(0, last) : groupOf(count, last, partAt);
}

function startOf(part: number, stride: number): number {
  return (part - (part % stride)) * CHUNK + (part % stride);
}

/** Makes an array hold what `imageOf` was given. `willChange` hears first of each index that differs. */
export function putBack(
  values: { [index: number]: unknown; length: number },
  image: Image,
  stride = 1,
  willChange?: (at: number) => void,
): void {
  const columns = (image instanceof Group ? image.parts : [image]) as readonly Column[];
  const total = columns.reduce((sum, { length }) => sum + length, 0);
  if (willChange) for (let at = total; at < values.length; at++) willChange(at);
  if (values.length > total) values.length = total;

  columns.forEach((column, part) => {
    const start = startOf(part, stride);
    const length = Math.min(column.length, Math.ceil((values.length - start) / stride));
    const strip = { values, start, stride, length };
    for (let at = 0; (at = column.nextDifference(strip, at)) < length; at++) {
      willChange?.(start + at * stride);
      values[start + at * stride] = column.at(at);
    }
  });
  // In order, as the host is slow with an array that has had holes.
  for (let at = values.length; at < total; at++) {
    const row = Math.floor(at / stride);
    willChange?.(at);
    values[at] = columns[Math.floor(row / CHUNK) * stride + (at % stride)].at(row % CHUNK);
  }
}

/** Roughly the memory that an image keeps in use, apart from what it shares with another. */
export function bytesOf(image: Image, other: Image | undefined, measure: Measure): number {
  if (image === other || image === EMPTY) return 0;
  if (image instanceof Column) return image.bytesBeyond(asColumn(other), measure);
  const { parts } = image;
  const others = partsOf(other);
  let bytes = GROUP_BYTES + 8 * parts.length;
  for (let at = 0; at < parts.length; at++) {
    bytes += bytesOf(parts[at], at < others.length ? others[at] : undefined, measure);
  }
  return bytes;
}
