import type { ClassValue } from '../runtime/classes';
import { MachineRuntime } from './machine-runtime';
import { Shapes, type NumberedInstance } from './shapes';

/** A runtime whose objects have shapes and serial numbers, as checkpoints and generated code need. */
export class ShapedRuntime extends MachineRuntime {
  objectCount = 0;
  readonly shapes = new Shapes();

  override classAt(index: number): ClassValue {
    const type = super.classAt(index);
    if (this.shapes.has(type)) return type;
    const { Made } = this.shapes.of(type);
    type.create = () => this.adopt(new Made(this.objectCount));
    return type;
  }

  /** Every new object comes through here, with `objectCount` as its serial number. */
  adopt(object: NumberedInstance): NumberedInstance {
    this.objectCount++;
    return object;
  }
}
