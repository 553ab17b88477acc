import { MachineRuntime } from '../machine/machine-runtime';
import type { ClassValue } from '../runtime/classes';
import { SlotInstance } from '../runtime/values';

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

/** A runtime whose state can be copied quickly, and put back. */
export class RestorableRuntime extends MachineRuntime {
  objectCount = 0;

  /** The fields that are no state. Threaded and generated code rely on what they hold to stay. */
  get permanentFields(): string[] {
    return [
      'program',
      'io',
      'services',
      'routines',
      'closures',
      'classes',
      'enums',
      'libraryValues',
    ];
  }

  override classAt(index: number): ClassValue {
    const type = super.classAt(index);
    type.create = () => this.createObject(type);
    return type;
  }

  protected createObject(type: ClassValue): NumberedInstance {
    return new NumberedInstance(type, this.objectCount++);
  }
}
