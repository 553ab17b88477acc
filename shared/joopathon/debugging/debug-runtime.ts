import type { HeapImage } from '../../checkpoints/heap-image';
import type { Io } from '../../world/io';
import { objectsIn } from '../checkpoints/anatomy';
import { RestorableRuntime } from '../checkpoints/restorable-runtime';
import type { NumberedInstance } from '../machine/shapes';
import type { Frame } from '../machine/entries';
import { UNNUMBERED } from '../objects/labels';
import { andThen, instead, type Later } from '../runtime/pending';
import type { Instance } from '../runtime/values';
import type { DebugProgram } from './debug-program';

/** A runtime that traps every stop, and finds objects by their numbers. */
export class DebugRuntime extends RestorableRuntime {
  /** Those of the program's `shownObjects` that this run has made. */
  readonly shownObjects = new Map<number, Instance>();
  /** The frames of watched variables that are off the stacks, by the steps that made them. */
  readonly keptFrames = new Map<number, Frame | null>();
  labels = UNNUMBERED;

  constructor(
    readonly debugged: DebugProgram,
    io: Io,
  ) {
    super(debugged.program, io);
    this.onThreaded = ({ index, stops }) => {
      const first = debugged.firstStops[index];
      stops.forEach((node, at) => {
        node.trap = true;
        // The library's code has no stops to tell of, but generated code may take over there.
        if (first !== undefined) node.label = first + at;
      });
    };
  }

  override get permanentFields(): string[] {
    return [...super.permanentFields, 'debugged', 'shownObjects', 'keptFrames', 'labels'];
  }

  work(): Later<null> {
    const { calls } = this.debugged;
    if (!calls) return this.start();
    return andThen(this.start({ skipMain: true }), instead, this.callEach(calls));
  }

  /** Lets this run, and every later one, find an object by its serial number. */
  remember(object: NumberedInstance): void {
    this.debugged.shownObjects.add(object.serial);
    this.shownObjects.set(object.serial, object);
  }

  /** A replay makes its objects anew, so after a restore each number may belong to another. */
  findShownIn(checkpoint: HeapImage): void {
    const { shownObjects, debugged } = this;
    this.keptFrames.clear();
    shownObjects.clear();
    if (debugged.shownObjects.size === 0) return;
    for (const object of objectsIn(checkpoint, debugged.shownObjects)) {
      shownObjects.set(object.serial, object);
    }
  }

  override adopt(object: NumberedInstance): NumberedInstance {
    super.adopt(object);
    if (this.debugged.shownObjects.has(object.serial)) this.shownObjects.set(object.serial, object);
    return object;
  }
}
