/** Which of a run's objects are state that a checkpoint must hold, and how each kind is copied. */
import type { Anatomy } from '../../checkpoints/heap';
import {
  CHUNK,
  columnOf,
  groupOf,
  imageOf,
  isSame,
  putBack,
  type Column,
  type Image,
  type Reach,
} from '../../checkpoints/image';
import {
  holders,
  hostLayoutOf,
  partsOf,
  reachAll,
  Records,
  type Layout,
} from '../../checkpoints/layouts';
import { Source } from '../../text/source';
import { CodeNode } from '../code/program';
import { WholeFloat } from '../code/scalars';
import { Frame } from '../machine/entries';
import { MachineClosure, Routine } from '../machine/machine-runtime';
import { Node } from '../machine/node';
import type { ClassValue } from '../runtime/classes';
import { EnumValue } from '../runtime/enums';
import { LibraryEntry } from '../runtime/library-entry';
import { LibraryType } from '../runtime/library-type';
import { Rope } from '../runtime/strings';
import { Table } from '../runtime/tables';
import { Builtin, EnumMember, SymbolValue, Tuple, type Value } from '../runtime/values';
import { NumberedInstance, type DebugRuntime } from './debug-runtime';

/** Code and constants. Threaded and generated code hold on to these, so they are never replaced. */
const PERMANENT = [
  ...[Node, CodeNode, Routine, Source, RegExp],
  ...[Builtin, LibraryEntry, LibraryType, EnumValue, EnumMember, SymbolValue],
];

/** All that a runtime keeps besides these is state. */
const RUNTIME = new Records([
  ...['program', 'io', 'services', 'debugged', 'shownObjects', 'keptFrames'],
  ...['routines', 'closures', 'classes', 'enums', 'libraryValues'],
]);

export const FRAMES = new Records();
const LAMBDAS = holders<MachineClosure>(({ outer }, reach) => reach(outer!));
const TUPLES = holders<Tuple>(({ items }, reach) => reachAll(items, reach));

/** Up to this length, a tuple is looked through to see if it needs a place in a page at all. */
const SHORT_TUPLE = 8;

/** The objects of one class, a field at a time: a program often changes one field in all of them. */
export class Instances implements Layout<NumberedInstance> {
  readonly objectsPerPage = CHUNK;
  readonly isMarked = true;
  readonly bytes: number;
  private readonly slotCount: number;
  private readonly values = new Array<unknown>(CHUNK).fill(null);

  constructor(private readonly type: ClassValue) {
    this.slotCount = type.initialSlots.length;
    this.bytes = 120 + 8 * this.slotCount;
  }

  capture(objects: readonly NumberedInstance[], last: Image | undefined, reach: Reach): Image {
    const { values, slotCount } = this;
    return groupOf(slotCount + Math.sign(this.type.hashedCount), last, (slot, old) => {
      for (let at = 0; at < objects.length; at++) {
        values[at] = slot < slotCount ? objects[at].slots[slot] : objects[at].hashSerial;
      }
      return columnOf(values, 0, objects.length, old, reach);
    });
  }

  restore(objects: readonly NumberedInstance[], image: Image): void {
    const columns = partsOf(image) as readonly Column[];
    for (let slot = 0; slot < this.slotCount; slot++) {
      const column = columns[slot];
      for (let at = 0; at < objects.length; at++) {
        const { slots } = objects[at];
        if (!isSame(slots[slot], column[at])) slots[slot] = column[at] as Value;
      }
    }
    const serials = columns.at(this.slotCount);
    objects.forEach((object, at) => (object.hashSerial = serials ? (serials[at] as number) : 0));
  }

  trace({ slots }: NumberedInstance, reach: Reach): void {
    reachAll(slots, reach);
  }
}

/** A table's indexes are not copied. They are made anew if its keys have to be put back. */
const TABLE_FIELDS = new Records(['cells', 'byContent', 'byIdentity', 'byInt', 'byHash']);

const SMALL_TABLES: Layout<Table> = {
  objectsPerPage: TABLE_FIELDS.objectsPerPage,
  bytes: 250,
  capture: (tables, last, reach) =>
    groupOf(tables.length + 1, last, (at, old) => {
      if (at === tables.length) return TABLE_FIELDS.capture(tables, old, reach);
      const cells = tables[at].storage;
      return imageOf(cells, cells.length, old, reach);
    }),
  restore(tables, image) {
    const parts = partsOf(image);
    TABLE_FIELDS.restore(tables, parts[tables.length]);
    tables.forEach((table, at) =>
      putBack(table.storage, parts[at], (cell) => cell % 2 === 0 && table.forgetIndexes()),
    );
  },
  trace(table, reach) {
    TABLE_FIELDS.trace(table, reach);
    reachAll(table.storage, reach);
  },
};

const LARGE_TABLES: Layout<Table> = { ...SMALL_TABLES, objectsPerPage: 1 };

export class RunAnatomy implements Anatomy {
  private readonly instances = new Map<ClassValue, Instances>();
  /** The debugger's expressions add to these while the run stands still. */
  private readonly programParts: ReadonlySet<unknown>;
  private readonly permanence = new Map<unknown, boolean>();

  constructor(private readonly runtime: DebugRuntime) {
    const { program, io, services } = runtime;
    this.programParts = new Set([program, io, services, ...Object.values({ ...program })]);
  }

  layoutOf(object: object): Layout | null {
    if (object instanceof NumberedInstance && !object.type.isException) {
      return this.instances.get(object.type) ?? this.addClass(object.type);
    }
    if (object instanceof WholeFloat || object instanceof Rope) return null;
    if (object.constructor === Tuple) return isFlat(object) ? null : TUPLES;
    if (object instanceof Table) return object.size > CHUNK ? LARGE_TABLES : SMALL_TABLES;
    if (object instanceof MachineClosure) return object.outer && LAMBDAS;
    if (object instanceof Frame) return FRAMES;
    if (object === this.runtime) return RUNTIME;
    return this.isPermanent(object) ? null : hostLayoutOf(object);
  }

  bytesOf(object: object): number {
    if (object instanceof WholeFloat) return 32;
    if (object instanceof Rope) return 64 + object.units;
    return object instanceof Tuple ? 80 + 16 * object.items.length : 0;
  }

  private addClass(type: ClassValue): Instances {
    const layout = new Instances(type);
    this.instances.set(type, layout);
    return layout;
  }

  private isPermanent(object: object): boolean {
    let isOfClass = this.permanence.get(object.constructor);
    if (isOfClass === undefined) {
      isOfClass = PERMANENT.some((type) => object instanceof type);
      this.permanence.set(object.constructor, isOfClass);
    }
    return isOfClass || this.programParts.has(object);
  }
}

function isFlat({ items }: Tuple): boolean {
  return (
    items.length <= SHORT_TUPLE &&
    items.every((item) => typeof item !== 'object' || item === null || item instanceof WholeFloat)
  );
}
