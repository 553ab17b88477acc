import { Card } from '../../checkpoints/cards';
import type { HeapImage } from '../../checkpoints/heap-image';
import type { NumberOf, ObjectSpace } from '../../language/objects';
import { RunAnatomy } from '../checkpoints/anatomy';
import type { Checkpoints } from '../checkpoints/checkpoints';
import { NumberedInstance } from '../machine/shapes';
import type { Machine } from '../machine/machine';
import { NumberLabels } from '../objects/labels';
import { ClassValue } from '../runtime/classes';
import { Tuple } from '../runtime/values';
import type { DebugRuntime } from './debug-runtime';

export class MachineObjects implements ObjectSpace {
  numberOf: NumberOf = () => undefined;
  private readonly anatomy: RunAnatomy;

  constructor(
    private readonly machine: Machine,
    private readonly runtime: DebugRuntime,
    private readonly checkpoints: Checkpoints,
  ) {
    this.anatomy = new RunAnatomy(runtime);
    runtime.labels = new NumberLabels((object, options) => this.numberOf(object, options));
  }

  get serialCount(): number {
    return this.runtime.objectCount;
  }

  serialOf(object: object): number | undefined {
    return object instanceof NumberedInstance ? object.serial : undefined;
  }

  roots(): object {
    const { machine, runtime } = this;
    const { classes } = runtime.program;
    return {
      globals: runtime.globals,
      operands: machine.operands.slice(0, machine.operandCount),
      operators: machine.operators.slice(0, machine.operatorCount),
      thrown: machine.thrown,
      shared: classes.flatMap((_, index) =>
        [...runtime.classAt(index).members.values()].filter(({ kind }) => kind === 'shared'),
      ),
    };
  }

  membersOf(checkpoint: object): (object: object) => boolean {
    return this.checkpoints.membersOf(checkpoint as HeapImage);
  }

  isState(object: object): boolean {
    if (object instanceof ClassValue || object instanceof Card) return false;
    if (object === this.runtime || ArrayBuffer.isView(object)) return false;
    return object instanceof Tuple || this.anatomy.layoutOf(object) !== null;
  }
}
