/** How the host's own kinds of object are copied and put back. A language may add quicker ways. */
import {
  CHUNK,
  groupOf,
  ignore,
  imageOf,
  isSame,
  putBack,
  type Group,
  type Image,
  type Reach,
} from './image';

/** Deals with a page of objects that are alike. */
export interface Layout<T extends object = object> {
  readonly objectsPerPage: number;
  /** Roughly what one object takes. */
  readonly bytes: number;
  /** Whether the objects are `Tracked`. */
  readonly isTracked?: boolean;
  /** `reach` hears of the objects that they have come to hold since the last image. */
  capture(objects: readonly T[], last: Image | undefined, reach: Reach): Image;
  /** `present` is an image of what they hold now, if that is known. */
  restore(objects: readonly T[], image: Image, present?: Image): void;
  /** Tells of all the objects that it holds. */
  trace(object: T, reach: Reach): void;
}

export function reachAll(values: readonly unknown[], reach: Reach): void {
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (typeof value === 'object' && value !== null) reach(value);
  }
}

export function partsOf(image: Image): readonly Image[] {
  return (image as Group).parts;
}

function valuesIn(image: Image): unknown[] {
  const values: unknown[] = [];
  putBack(values, image);
  return values;
}

const SHORT_ARRAYS: Layout<unknown[]> = {
  objectsPerPage: CHUNK,
  bytes: 128,
  capture: (arrays, last, reach) =>
    groupOf(arrays.length, last, (at, old) => imageOf(arrays[at], arrays[at].length, old, reach)),
  restore: (arrays, image) => partsOf(image).forEach((part, at) => putBack(arrays[at], part)),
  trace: reachAll,
};

/** A page is copied anew when one of its objects has died, so a large object has one to itself. */
const LONG_ARRAYS: Layout<unknown[]> = { ...SHORT_ARRAYS, objectsPerPage: 1 };

const TYPED_CHUNK = 8 * CHUNK;

const TYPED_ARRAYS: Layout<Int32Array> = {
  objectsPerPage: 1,
  bytes: 200,
  capture: ([array], last, reach) => imageOf(array, array.length, last, reach, TYPED_CHUNK),
  restore: ([array], image) => putBack(array, image),
  trace() {},
};

type Collection = Map<unknown, unknown> | Set<unknown>;

function entriesOf(collection: Collection): unknown[] {
  const entries: unknown[] = [];
  collection.forEach((value, key) => entries.push(key, value));
  return entries;
}

const COLLECTIONS: Layout<Collection> = {
  objectsPerPage: 16,
  bytes: 300,
  capture: (collections, last, reach) =>
    SHORT_ARRAYS.capture(collections.map(entriesOf), last, reach),
  restore(collections, image) {
    collections.forEach((collection, at) => {
      const entries = entriesOf(collection);
      let hasChanged = false;
      putBack(entries, partsOf(image)[at], () => (hasChanged = true));
      if (!hasChanged) return;
      collection.clear();
      for (let key = 0; key < entries.length; key += 2) {
        if (collection instanceof Map) collection.set(entries[key], entries[key + 1]);
        else collection.add(entries[key]);
      }
    });
  },
  trace: (collection, reach) => reachAll(entriesOf(collection), reach),
};

/** Stands after the last field of each object. */
const END = 0;

type Fields = Record<string, unknown>;

/** Any object, by its enumerable fields. Those that are `ignored` are no state. */
export class Records implements Layout {
  readonly objectsPerPage = CHUNK / 4;
  readonly bytes = 80;
  private readonly ignored: ReadonlySet<string> | null;

  constructor(ignored: readonly string[] = []) {
    this.ignored = ignored.length > 0 ? new Set(ignored) : null;
  }

  capture(objects: readonly object[], last: Image | undefined, reach: Reach): Image {
    const fields: unknown[] = [];
    for (const object of objects) this.list(object as Fields, fields);
    return imageOf(fields, fields.length, last, reach);
  }

  restore(objects: readonly object[], image: Image): void {
    if (this.capture(objects, image, ignore) === image) return;
    const fields = valuesIn(image);
    let at = 0;
    for (const object of objects as Fields[]) {
      const start = at;
      for (const key in object) {
        if (this.ignored?.has(key)) continue;
        // Fields keep the order in which they were added, so one that is out of place came later.
        if (key !== fields[at]) delete object[key];
        else at += 2;
      }
      for (at = start; fields[at] !== END; at += 2) {
        const key = fields[at] as string;
        if (!isSame(object[key], fields[at + 1]) || !(key in object)) object[key] = fields[at + 1];
      }
      at++;
    }
  }

  trace(object: object, reach: Reach): void {
    for (const key in object) {
      const value = (object as Fields)[key];
      if (typeof value === 'object' && value !== null && !this.ignored?.has(key)) reach(value);
    }
  }

  private list(object: Fields, fields: unknown[]): void {
    const { ignored } = this;
    for (const key in object) {
      if (ignored === null || !ignored.has(key)) fields.push(key, object[key]);
    }
    fields.push(END);
  }
}

const RECORDS = new Records();

/** For objects that never change, but hold others that may. */
export function holders<T extends object>(trace: Layout<T>['trace']): Layout<T> {
  return {
    objectsPerPage: CHUNK,
    bytes: 112,
    capture: (_, last) => last ?? [],
    restore() {},
    trace,
  };
}

export function hostLayoutOf(object: object): Layout {
  if (Array.isArray(object)) return object.length > CHUNK ? LONG_ARRAYS : SHORT_ARRAYS;
  if (object instanceof Map || object instanceof Set) return COLLECTIONS;
  return ArrayBuffer.isView(object) ? TYPED_ARRAYS : RECORDS;
}
