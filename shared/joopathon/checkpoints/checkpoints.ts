import { Heap, type CaptureOptions } from '../../checkpoints/heap';
import type { HeapImage } from '../../checkpoints/heap-image';
import type { Machine } from '../machine/machine';
import { allowChanges } from '../runtime/change-guard';
import { RunAnatomy } from './anatomy';
import type { RestorableRuntime } from './restorable-runtime';

/** Copies the state of a run, and puts it back. */
export class Checkpoints {
  private readonly heap: Heap;

  constructor(
    private readonly machine: Machine,
    private readonly runtime: RestorableRuntime,
  ) {
    this.heap = new Heap(new RunAnatomy(runtime));
  }

  take(options?: CaptureOptions): HeapImage {
    const { machine } = this;
    // What was popped would otherwise be kept alive.
    machine.operands.length = machine.operandCount;
    machine.operators.length = machine.marks.length = machine.operatorCount;
    return this.heap.capture([machine, ...this.heldByCode()], options);
  }

  restore(checkpoint: HeapImage): void {
    allowChanges();
    this.heap.restore(checkpoint);
  }

  membersOf(checkpoint: HeapImage): (object: object) => boolean {
    return this.heap.membersOf(checkpoint);
  }

  /**
   * Classes and the library's constants have state, and only code may lead to them. Asking for them
   * also makes them, so that even the first checkpoint has them all.
   */
  private heldByCode(): object[] {
    const { runtime } = this;
    const { classes, library } = runtime.program;
    const constants = library
      .map((_, index) => runtime.entryAt(index))
      .filter(({ definition }) => definition.kind === 'constant')
      .map((entry) => runtime.valueOfEntry(entry));
    return [
      ...classes.map((_, index) => runtime.classAt(index)),
      ...constants.filter((value) => typeof value === 'object' && value !== null),
    ];
  }
}
