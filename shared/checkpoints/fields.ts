import { CHUNK, stripOf, type Column, type Strip } from './columns';
import { columnOf, groupOf, partsOf, type Image, type Reach } from './image';
import type { Layout } from './layouts';

/** Generated for each class, since the host is slow to use a key that varies. */
interface Accessors {
  readAll(field: number, objects: readonly object[], into: unknown[]): void;
  write(field: number, object: object, value: unknown): void;
  trace(object: object, reach: Reach): void;
}

const values = new Array<unknown>(CHUNK).fill(null);

/** Objects that always have the same fields, a field at a time: a program often changes one in all. */
export class Fields<T extends object = object> implements Layout<T> {
  readonly objectsPerPage = CHUNK;
  protected readonly accessors: Accessors;

  constructor(
    protected readonly keys: readonly string[],
    readonly bytes: number,
    /** For each, the bit that a write sets in the card. */
    private readonly changeBits: readonly number[] = keys.map(() => 1),
  ) {
    this.accessors = new Function(sourceOf(keys))() as Accessors;
  }

  capture(objects: readonly T[], last: Image | undefined, reach: Reach, changes: number): Image {
    return groupOf(this.keys.length, last, (field, old) =>
      old && !this.isAmong(changes, field) ? old : columnOf(this.read(field, objects), old, reach),
    );
  }

  restore(objects: readonly T[], image: Image, last: Image | undefined, changes: number): void {
    (partsOf(image) as readonly Column[]).forEach((column, field) => {
      if (!this.isAmong(changes, field) && partsOf(last)[field] === column) return;
      const strip = this.read(field, objects);
      for (let at = 0; (at = column.nextDifference(strip, at)) < strip.length; at++) {
        this.accessors.write(field, objects[at], column.at(at));
      }
    });
  }

  trace(object: T, reach: Reach): void {
    this.accessors.trace(object, reach);
  }

  private isAmong(changes: number, field: number): boolean {
    return (changes & this.changeBits[field]) !== 0;
  }

  private read(field: number, objects: readonly T[]): Strip {
    this.accessors.readAll(field, objects, values);
    return stripOf(values, objects.length);
  }
}

function sourceOf(keys: readonly string[]): string {
  const properties = keys.map((key) => `[${JSON.stringify(key)}]`);
  const switchOver = (write: (property: string) => string): string =>
    `switch (field) { ${properties.map((it, at) => `case ${at}: ${write(it)}; return;`).join(' ')} }`;
  const traces = properties.map(
    (it) => `if (typeof (value = object${it}) === 'object' && value !== null) reach(value);`,
  );
  return `'use strict';
    return {
      readAll(field, objects, into) {
        ${switchOver((it) => `for (let at = 0; at < objects.length; at++) into[at] = objects[at]${it}`)}
      },
      write(field, object, value) { ${switchOver((it) => `object${it} = value`)} },
      trace(object, reach) { let value; ${traces.join(' ')} },
    };`;
}
