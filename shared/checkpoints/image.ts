/**
 * Copies of what some objects held at one time. An image is a tree with columns of values as its
 * leaves. It never changes, so a later image shares every part that is still true.
 */
import { Flags } from './flags';

export type Column = readonly unknown[] | Int32Array | Float64Array | Uint32Array | Uint8Array;

export class Group {
  constructor(readonly parts: readonly Image[]) {}
}

export type Image = Column | Flags | Group;

/** Is told of each object that an image holds, unless the image before held it in the same place. */
export type Reach = (object: object) => void;

export const ignore: Reach = () => {};

/** How many values change, and are copied, together. */
export const CHUNK = 256;

/** A shorter column is smaller as a plain array, even if it holds only numbers. */
const SHORTEST_TYPED = 48;
const ARRAY_BYTES = 48;
const TYPED_ARRAY_BYTES = 200;

/** `Object.is`, which the host is slow to call. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b ? a !== 0 || Object.is(a, b) : a !== a && b !== b;
}

/** Gives `last` itself if each part comes out as it was there. */
export function groupOf(
  count: number,
  last: Image | undefined,
  partAt: (at: number, last: Image | undefined) => Image,
): Group {
  const old = last instanceof Group ? last.parts : [];
  let parts = last instanceof Group && old.length === count ? null : new Array<Image>(count);
  for (let at = 0; at < count; at++) {
    const part = partAt(at, old[at]);
    if (parts === null && part !== old[at]) parts = old.slice();
    if (parts !== null) parts[at] = part;
  }
  return parts === null ? (last as Group) : new Group(parts);
}

function asColumn(image: Image | undefined): Column | undefined {
  return image instanceof Group || image instanceof Flags ? undefined : image;
}

export function columnOf(
  values: Column,
  start: number,
  end: number,
  last: Image | undefined,
  reach: Reach,
): Column {
  const old = asColumn(last);
  let at = old ? commonLength(values, start, old, Math.min(old.length, end - start)) : 0;
  if (at === end - start && at === old?.length) return old;

  if (ArrayBuffer.isView(values)) return values.slice(start, end);
  const numbers = end - start < SHORTEST_TYPED ? null : packed(values, start, end);
  if (numbers) return numbers;
  const column = values.slice(start, end);
  for (; at < column.length && reach !== ignore; at++) {
    const value: unknown = column[at];
    if (typeof value === 'object' && value !== null && value !== old?.[at]) reach(value);
  }
  return column;
}

/**
 * How many values from `start` on are those of a column. This is where a checkpoint spends its time,
 * so each kind of array has a loop of its own, which the host can compile for that kind alone.
 */
export function commonLength(values: Column, start: number, column: Column, most: number): number {
  let at = 0;
  if (values instanceof Int32Array) {
    while (at < most && values[start + at] === column[at]) at++;
  } else if (column instanceof Int32Array) {
    for (; at < most; at++) {
      const value = values[start + at];
      if (value !== column[at] || (value === 0 && 1 / value < 0)) break;
    }
  } else if (column instanceof Float64Array) {
    for (; at < most; at++) {
      const value = values[start + at];
      if (typeof value !== 'number' || !Object.is(value, column[at])) break;
    }
  } else {
    // Any other test would look into each object, which is far away in memory.
    while (at < most && Object.is(values[start + at], column[at])) at++;
  }
  return at;
}

/** Numbers take less room in a typed array, and the garbage collector need not look at them. */
function packed(values: readonly unknown[], start: number, end: number): Column | null {
  let areInts = true;
  for (let at = start; at < end; at++) {
    const value = values[at];
    if (typeof value !== 'number') return null;
    areInts &&= Object.is(value | 0, value);
  }
  const column = areInts ? new Int32Array(end - start) : new Float64Array(end - start);
  for (let at = start; at < end; at++) column[at - start] = values[at] as number;
  return column;
}

/** The first so many values: one column if they are few, or else a group of chunks. */
export function imageOf(
  values: Column,
  count: number,
  last: Image | undefined,
  reach: Reach,
  chunk = CHUNK,
): Image {
  if (count <= chunk) return columnOf(values, 0, count, last, reach);
  return groupOf(Math.ceil(count / chunk), last, (at, old) => {
    const [start, end] = [at * chunk, Math.min(count, (at + 1) * chunk)];
    return Flags.of(values, start, end, old) ?? columnOf(values, start, end, old, reach);
  });
}

/** Makes an array hold what `imageOf` was given. `changed` hears of each index that differed. */
export function putBack(
  values: unknown[] | Exclude<Column, readonly unknown[]>,
  image: Image,
  changed?: (at: number) => void,
): void {
  let at = 0;
  for (const part of image instanceof Group ? image.parts : [image]) {
    const column = part instanceof Flags ? part.values() : (part as Column);
    let from = commonLength(values, at, column, Math.min(column.length, values.length - at));
    for (at += from; from < column.length; from++, at++) {
      if (at < values.length && isSame(values[at], column[from])) continue;
      values[at] = column[from];
      changed?.(at);
    }
  }
  if (at === values.length) return;
  (values as unknown[]).length = at;
  changed?.(at);
}

/** Roughly the memory that an image takes, apart from what it shares with an earlier one. */
export function bytesOf(
  image: Image,
  earlier: Image | undefined,
  bytesOfValue: (value: unknown) => number,
): number {
  if (image === earlier) return 0;
  if (ArrayBuffer.isView(image)) return TYPED_ARRAY_BYTES + image.byteLength;
  if (image instanceof Flags) return image.bytes;
  let bytes = ARRAY_BYTES;
  if (image instanceof Group) {
    const old = earlier instanceof Group ? earlier.parts : [];
    image.parts.forEach((part, at) => (bytes += 8 + bytesOf(part, old[at], bytesOfValue)));
    return bytes;
  }
  const old = asColumn(earlier);
  for (let at = 0; at < image.length; at++) {
    bytes += old && Object.is(image[at], old[at]) ? 8 : 8 + bytesOfValue(image[at]);
  }
  return bytes;
}
