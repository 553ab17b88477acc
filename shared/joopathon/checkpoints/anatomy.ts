/** Which of a run's objects are state that a checkpoint must hold, and how each kind is copied. */
import type { Anatomy } from '../../checkpoints/census';
import type { Measure } from '../../checkpoints/columns';
import { Fields } from '../../checkpoints/fields';
import type { HeapImage } from '../../checkpoints/heap-image';
import type { Reach } from '../../checkpoints/image';
import { holders, hostLayoutOf, Records, type Layout } from '../../checkpoints/layouts';
import { Source } from '../../text/source';
import { CodeNode } from '../code/program';
import { WholeFloat } from '../code/scalars';
import { Frame } from '../machine/entries';
import { MachineClosure, Routine } from '../machine/machine-runtime';
import { Node } from '../machine/node';
import { NumberedInstance, type Shape } from '../machine/shapes';
import type { ClassValue } from '../runtime/classes';
import { EnumValue } from '../runtime/enums';
import { LibraryEntry } from '../runtime/library-entry';
import { LibraryType } from '../runtime/library-type';
import { Rope } from '../runtime/strings';
import { Table } from '../runtime/tables';
import { Builtin, EnumMember, Pair, SymbolValue, Tuple } from '../runtime/values';
import type { RestorableRuntime } from './restorable-runtime';
import { TableLayouts } from './tables';

/** Code and constants. Threaded and generated code hold on to these, so they are never replaced. */
const PERMANENT = [
  ...[Node, CodeNode, Routine, Source, RegExp],
  ...[Builtin, LibraryEntry, LibraryType, EnumValue, EnumMember, SymbolValue],
];

const FRAMES = new Records();
const LAMBDAS = holders<MachineClosure>(({ outer }, reach) => reach(outer!));
const TUPLES = holders(traceTuple);
/** Tuples come and go in great numbers, and one that is quick to look through needs no page. */
const SHALLOW_TUPLES = holders(traceTuple, 0);
const LONGEST_SHALLOW_TUPLE = 8;

/** The objects of one class. */
class Instances extends Fields<NumberedInstance> {
  readonly isTracked = true;

  constructor({ keys, changeBits }: Shape) {
    super(keys, 48 + 8 * keys.length, changeBits);
  }

  empty(object: NumberedInstance): void {
    for (let field = 0; field < this.keys.length; field++) this.accessors.write(field, object, 0);
  }
}

export class RunAnatomy implements Anatomy {
  private readonly instances = new Map<ClassValue, Instances>();
  private readonly tables = new TableLayouts();
  private readonly pairs = new Fields(['head', 'tail'], 96);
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
    if (object.constructor === Tuple) return isShallow(object) ? SHALLOW_TUPLES : TUPLES;
    if (object instanceof Table) return this.tables.of(object);
    if (object instanceof Pair) return this.pairs;
    if (object instanceof MachineClosure) return object.outer && LAMBDAS;
    if (object instanceof Frame) return FRAMES;
    if (object === this.runtime) return this.runtimeLayout;
    return this.isPermanent(object) ? null : hostLayoutOf(object);
  }

  bytesOf(object: object, measure: Measure): number {
    if (object instanceof NumberedInstance) return 0;
    if (object instanceof WholeFloat) return 32;
    if (object instanceof Rope) return 64 + object.units;
    if (!(object instanceof Tuple)) return 0;
    let bytes = 56 + 8 * object.length;
    for (let at = 0; at < object.length; at++) {
      const item = object.at(at);
      bytes += item instanceof Tuple ? 80 : measure(item);
    }
    return bytes;
  }

  private addClass(type: ClassValue): Instances {
    const layout = new Instances(this.runtime.shapes.of(type));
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

function traceTuple(tuple: Tuple, reach: Reach): void {
  for (let at = 0; at < tuple.length; at++) {
    const item = tuple.at(at);
    if (typeof item === 'object' && item !== null) reach(item);
  }
}

function isShallow(tuple: Tuple): boolean {
  if (tuple.length > LONGEST_SHALLOW_TUPLE) return false;
  for (let at = 0; at < tuple.length; at++) if (tuple.at(at) instanceof Tuple) return false;
  return true;
}
