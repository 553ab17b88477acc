import type { Io } from '../../world/io';
import type { Frame } from '../machine/entries';
import { MachineRuntime } from '../machine/machine-runtime';
import type { ClassValue } from '../runtime/classes';
import { andThen, instead, type Later } from '../runtime/pending';
import { SlotInstance, type Instance } from '../runtime/values';
import type { DebugProgram } from './debug-program';

/** An object that knows how many were made before it, which is the same in every replay. */
export class NumberedInstance extends SlotInstance {
  override hashSerial = 0;
  /** For the use of checkpoints. */
  mark = 0;

  constructor(
    type: ClassValue,
    readonly serial: number,
  ) {
    super(type, type.initialSlots.slice());
  }
}

/** A runtime that traps every stop and numbers its objects. */
export class DebugRuntime extends MachineRuntime {
  objectCount = 0;
  /** Those of the program's `shownObjects` that this run has made. */
  readonly shownObjects = new Map<number, Instance>();
  /** The frames of watched variables that are off the stacks, by the steps that made them. */
  readonly keptFrames = new Map<number, Frame | null>();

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

  override classAt(index: number): ClassValue {
    const type = super.classAt(index);
    type.create = () => this.createObject(type);
    return type;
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

  private createObject(type: ClassValue): Instance {
    const object = new NumberedInstance(type, this.objectCount++);
    if (this.debugged.shownObjects.has(object.serial)) this.shownObjects.set(object.serial, object);
    return object;
  }
}
