/** How the host's own kinds of object are copied and put back. A language may add quicker ways. */
import { CHUNK, EMPTY } from './columns';
import { groupOf, ignore, imageOf, partsOf, putBack, type Image, type Reach } from './image';
import { imageOfRows, LONGEST_SHORT_ROW, putRowsBack } from './rows';

/** Deals with a page of objects that are alike. */
export interface Layout<T extends object = object> {
  /** At most a chunk. With 0 they get no page, and are traced whenever they are reached. */
  readonly objectsPerPage: number;
  /** Roughly what one object takes. */
  readonly bytes: number;
  /** Whether the objects are `Tracked`. */
  readonly isTracked?: boolean;
  /**
   * `reach` hears of the objects that they have come to hold since the last image, and `changes` is what
   * their card has heard of since then.
   */
  capture(objects: readonly T[], last: Image | undefined, reach: Reach, changes: number): Image;
  restore(objects: readonly T[], image: Image, last: Image | undefined, changes: number): void;
  /** Tells of all the objects that it holds. */
  trace(object: T, reach: Reach): void;
  /** Makes a dead object let go of all that it holds. */
  empty?(object: T): void;
}

export function reachAll(values: readonly unknown[], reach: Reach): void {
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    if (typeof value === 'object' && value !== null) reach(value);
  }
}

function valuesIn(image: Image): unknown[] {
  const values: unknown[] = [];
  putBack(values, image);
  return values;
}

/**
 * Gives the variant of a layout for objects with so many items. A page is copied anew when one of its
 * objects has died, so the larger they are, the fewer share one.
 */
export function bySize<T extends object>(
  layout: Omit<Layout<T>, 'objectsPerPage'>,
): (itemCount: number) => Layout<T> {
  const [small, medium, large] = [CHUNK, 32, 1].map((objectsPerPage) => ({
    objectsPerPage,
    ...layout,
  }));
  return (count) => (count <= LONGEST_SHORT_ROW ? small : count <= CHUNK ? medium : large);
}

const arraysOfLength = bySize<unknown[]>({
  bytes: 136,
  capture: (arrays, last, reach) => imageOfRows(arrays, last, reach),
  restore: (arrays, image) => putRowsBack(arrays, image),
  trace: reachAll,
});

const TYPED_ARRAYS: Layout<Int32Array> = {
  objectsPerPage: 1,
  bytes: 200,
  capture: ([array], last, reach) => imageOf(array, last, reach),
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
    groupOf(collections.length, last, (at, old) => imageOf(entriesOf(collections[at]), old, reach)),
  restore(collections, image) {
    collections.forEach((collection, at) => {
      const entries = entriesOf(collection);
      let hasChanged = false;
      putBack(entries, partsOf(image)[at], 1, () => (hasChanged = true));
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

type Properties = Record<string, unknown>;

/** Any object, by its enumerable fields. Those that are `ignored` are no state. */
export class Records implements Layout {
  readonly objectsPerPage = 64;
  readonly bytes = 80;
  private readonly ignored: ReadonlySet<string> | null;

  constructor(ignored: readonly string[] = []) {
    this.ignored = ignored.length > 0 ? new Set(ignored) : null;
  }

  capture(objects: readonly object[], last: Image | undefined, reach: Reach): Image {
    const fields: unknown[] = [];
    for (const object of objects) this.list(object as Properties, fields);
    return imageOf(fields, last, reach);
  }

  restore(objects: readonly object[], image: Image): void {
    if (this.capture(objects, image, ignore) === image) return;
    const fields = valuesIn(image);
    let at = 0;
    for (const object of objects as Properties[]) {
      const start = at;
      for (const key in object) {
        if (this.ignored?.has(key)) continue;
        // Fields keep the order in which they were added, so one that is out of place came later.
        if (key !== fields[at]) delete object[key];
        else at += 2;
      }
      for (at = start; fields[at] !== END; at += 2) {
        const key = fields[at] as string;
        if (!Object.is(object[key], fields[at + 1]) || !(key in object))
          object[key] = fields[at + 1];
      }
      at++;
    }
  }

  trace(object: object, reach: Reach): void {
    for (const key in object) {
      const value = (object as Properties)[key];
      if (typeof value === 'object' && value !== null && !this.ignored?.has(key)) reach(value);
    }
  }

  private list(object: Properties, fields: unknown[]): void {
    const { ignored } = this;
    for (const key in object) {
      if (ignored === null || !ignored.has(key)) fields.push(key, object[key]);
    }
    fields.push(END);
  }
}

const RECORDS = new Records();

/** For objects that never change, but hold others that may. */
export function holders<T extends object>(
  trace: Layout<T>['trace'],
  objectsPerPage = CHUNK,
): Layout<T> {
  return { objectsPerPage, bytes: 112, capture: () => EMPTY, restore() {}, trace };
}

export function hostLayoutOf(object: object): Layout {
  if (Array.isArray(object)) return arraysOfLength(object.length);
  if (object instanceof Map || object instanceof Set) return COLLECTIONS;
  return ArrayBuffer.isView(object) ? TYPED_ARRAYS : RECORDS;
}
