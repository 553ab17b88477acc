import { Heap, type HeapImage } from '../../checkpoints/heap';
import type { Frame } from '../machine/entries';
import type { Machine } from '../machine/machine';
import { allowChanges } from '../runtime/change-guard';
import { FRAMES, Instances, RunAnatomy } from './anatomy';
import type { DebugRuntime, NumberedInstance } from './debug-runtime';

/** Copies the state of a run, and puts it back. */
export class Checkpoints {
  private readonly heap: Heap;

  constructor(
    private readonly machine: Machine,
    private readonly runtime: DebugRuntime,
  ) {
    this.heap = new Heap(new RunAnatomy(runtime));
  }

  take(): HeapImage {
    const { machine } = this;
    // What was popped would otherwise be kept alive.
    machine.operands.length = machine.operandCount;
    machine.operators.length = machine.marks.length = machine.operatorCount;
    return this.heap.capture([machine, ...this.heldByCode()]);
  }

  restore(checkpoint: HeapImage): void {
    const { shownObjects, keptFrames, debugged } = this.runtime;
    allowChanges();
    this.heap.restore(checkpoint);
    // A replay makes its objects anew, so a number may now belong to another.
    keptFrames.clear();
    shownObjects.clear();
    if (debugged.shownObjects.size === 0) return;
    for (const page of checkpoint.objectsWhere((layout) => layout instanceof Instances)) {
      for (const object of page as readonly NumberedInstance[]) {
        if (debugged.shownObjects.has(object.serial)) shownObjects.set(object.serial, object);
      }
    }
  }

  /** Finds the frame that was made at a step, if it has ended and a lambda or generator has it. */
  keepFrame(born: number): void {
    const { machine, runtime } = this;
    if (born > machine.steps || runtime.keptFrames.has(born)) return;
    for (let frame: Frame | null = machine.frame; frame; frame = frame.caller) {
      if (frame.born === born) return;
    }
    const pages = [...this.take().objectsWhere((layout) => layout === FRAMES)];
    const found = (pages.flat() as Frame[]).find((frame) => frame.born === born);
    runtime.keptFrames.set(born, found ?? null);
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
