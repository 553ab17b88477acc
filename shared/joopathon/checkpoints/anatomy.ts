/** Which of a run's objects are state that a checkpoint must hold, and how each kind is copied. */
import type { Anatomy } from '../../checkpoints/heap';
import type { HeapImage } from '../../checkpoints/heap-image';
import {
  CHUNK,
  columnOf,
  groupOf,
  imageOf,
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
import { Builtin, EnumMember, SymbolValue, Tuple } from '../runtime/values';
import type { RestorableRuntime } from './restorable-runtime';
import { NumberedInstance, type Shape } from '../machine/shapes';

/** Code and constants. Threaded and generated code hold on to these, so they are never replaced. */
const PERMANENT = [
  ...[Node, CodeNode, Routine, Source, RegExp],
  ...[Builtin, LibraryEntry, LibraryType, EnumValue, EnumMember, SymbolValue],
];

const FRAMES = new Records();
const LAMBDAS = holders<MachineClosure>(({ outer }, reach) => reach(outer!));
const TUPLES = holders<Tuple>(({ items }, reach) => reachAll(items, reach));

/** Up to this length, a tuple is looked through to see if it needs a place in a page at all. */
const SHORT_TUPLE = 8;

/** The objects of one class, a field at a time: a program often changes one field in all of them. */
class Instances implements Layout<NumberedInstance> {
  readonly objectsPerPage = CHUNK;
  readonly isTracked = true;
  readonly bytes: number;
  private readonly values = new Array<unknown>(CHUNK).fill(null);

  constructor(
    private readonly type: ClassValue,
    private readonly shape: Shape,
  ) {
    this.bytes = 56 + 8 * shape.columnCount;
  }

  capture(objects: readonly NumberedInstance[], last: Image | undefined, reach: Reach): Image {
    const { shape, values, type } = this;
    // The last column has nothing in it until an object of the class has been hashed.
    return groupOf(shape.columnCount - Number(type.hashedCount === 0), last, (column, old) => {
      shape.readColumn(column, objects, values);
      return columnOf(values, 0, objects.length, old, reach);
    });
  }

  restore(objects: readonly NumberedInstance[], image: Image, present?: Image): void {
    const [columns, known] = [partsOf(image), present && partsOf(present)];
    for (let at = 0; at < this.shape.columnCount; at++) {
      if (known && known[at] === columns[at]) continue;
      this.shape.writeColumn(at, objects, (columns[at] as Column | undefined) ?? NO_HASHES);
    }
  }

  trace(object: NumberedInstance, reach: Reach): void {
    for (let slot = 0; slot < this.shape.columnCount - 1; slot++) {
      const value = object.get(slot);
      if (typeof value === 'object' && value !== null) reach(value);
    }
  }
}

const NO_HASHES = new Int32Array(CHUNK);

/** A table's indexes are not copied. They are made anew if its keys have to be put back. */
const TABLE_FIELDS = new Records(['cells', 'byContent', 'byIdentity', 'byInt', 'byHash', 'bits']);

const SMALL_TABLES: Layout<Table> = {
  objectsPerPage: TABLE_FIELDS.objectsPerPage,
  bytes: 250,
  capture: (tables, last, reach) =>
    groupOf(tables.length + 1, last, (at, old) => {
      if (at === tables.length) return TABLE_FIELDS.capture(tables, old, reach);
      const cells = tables[at].cells;
      return imageOf(cells, cells.length, old, reach);
    }),
  restore(tables, image) {
    const parts = partsOf(image);
    TABLE_FIELDS.restore(tables, parts[tables.length]);
    tables.forEach((table, at) =>
      putBack(table.cells, parts[at], (cell) => cell % 2 === 0 && table.forgetIndexes()),
    );
  },
  trace(table, reach) {
    TABLE_FIELDS.trace(table, reach);
    reachAll(table.cells, reach);
  },
};

const LARGE_TABLES: Layout<Table> = { ...SMALL_TABLES, objectsPerPage: 1 };

export class RunAnatomy implements Anatomy {
  private readonly instances = new Map<ClassValue, Instances>();
  /** The debugger's expressions add to these while the run stands still. */
  private readonly programParts: ReadonlySet<unknown>;
  private readonly runtimeLayout: Layout;
  private readonly permanence = new Map<unknown, boolean>();

  constructor(private readonly runtime: RestorableRuntime) {
    this.runtimeLayout = new Records(runtime.permanentFields);
    const { program, io, services } = runtime;
    this.programParts = new Set([program, io, services, ...Object.values({ ...program })]);
  }

  layoutOf(object: object): Layout | null {
    if (object instanceof NumberedInstance) {
      return this.instances.get(object.type) ?? this.addClass(object.type);
    }
    if (object instanceof WholeFloat || object instanceof Rope) return null;
    if (object.constructor === Tuple) return isFlat(object) ? null : TUPLES;
    if (object instanceof Table) return object.size > CHUNK ? LARGE_TABLES : SMALL_TABLES;
    if (object instanceof MachineClosure) return object.outer && LAMBDAS;
    if (object instanceof Frame) return FRAMES;
    if (object === this.runtime) return this.runtimeLayout;
    return this.isPermanent(object) ? null : hostLayoutOf(object);
  }

  bytesOf(object: object): number {
    if (object instanceof NumberedInstance) return 0;
    if (object instanceof WholeFloat) return 32;
    if (object instanceof Rope) return 64 + object.units;
    return object instanceof Tuple ? 48 + 16 * object.length : 0;
  }

  private addClass(type: ClassValue): Instances {
    const layout = new Instances(type, this.runtime.shapes.of(type));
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

/** The least and the greatest serial number among the objects of a page. */
const SERIAL_RANGES = new WeakMap<object, readonly [number, number]>();

/** Those of its objects that have one of these serial numbers. Some may be dead. */
export function objectsIn(checkpoint: HeapImage, serials: ReadonlySet<number>): NumberedInstance[] {
  const sorted = Float64Array.from(serials).sort();
  const pages = checkpoint.objectsWhere((layout) => layout instanceof Instances);
  return (pages as NumberedInstance[][])
    .filter((page) => hasWithin(sorted, ...serialRangeOf(page)))
    .flatMap((page) => page.filter(({ serial }) => serials.has(serial)));
}

function serialRangeOf(page: readonly NumberedInstance[]): readonly [number, number] {
  let range = SERIAL_RANGES.get(page);
  if (!range) {
    const serials = page.map(({ serial }) => serial);
    SERIAL_RANGES.set(page, (range = [Math.min(...serials), Math.max(...serials)]));
  }
  return range;
}

function hasWithin(sorted: Float64Array, least: number, greatest: number): boolean {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < least) low = middle + 1;
    else high = middle;
  }
  return sorted[low] <= greatest;
}

export function framesIn(checkpoint: HeapImage): Frame[] {
  return checkpoint.objectsWhere((layout) => layout === FRAMES).flat() as Frame[];
}

function isFlat({ items }: Tuple): boolean {
  return (
    items.length <= SHORT_TUPLE &&
    items.every((item) => typeof item !== 'object' || item === null || item instanceof WholeFloat)
  );
}
