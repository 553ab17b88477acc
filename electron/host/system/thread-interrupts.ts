import type { Interrupts } from '../../../shared/world/interrupts';
import { IoError } from '../../../shared/world/io';

// The cells. WAKINGS counts whatever may end a wait, so that one wait serves for all of it.
const PENDING = 0;
const IS_HEARING = 1;
const HAS_LISTENED = 2;
const WAKINGS = 3;

/** Ctrl+C on its way to a program's thread from the main one. Each makes one on the same memory. */
export class ThreadInterrupts implements Interrupts {
  readonly pending: Int32Array;
  private readonly cells: Int32Array;

  constructor(readonly memory = new SharedArrayBuffer(16)) {
    this.pending = this.cells = new Int32Array(memory);
  }

  /** Whether the program's language has an exception for it. */
  get hasListened(): boolean {
    return Atomics.load(this.cells, HAS_LISTENED) === 1;
  }

  get isPending(): boolean {
    return Atomics.load(this.cells, PENDING) === 1;
  }

  /** False if the program would not notice. */
  send(): boolean {
    if (Atomics.load(this.cells, IS_HEARING) === 0) return false;
    Atomics.store(this.cells, PENDING, 1);
    this.wake();
    return true;
  }

  wake(): void {
    Atomics.add(this.cells, WAKINGS, 1);
    Atomics.notify(this.cells, WAKINGS);
  }

  listen(when: 'always' | 'in-waits'): void {
    Atomics.store(this.cells, HAS_LISTENED, 1);
    Atomics.store(this.cells, IS_HEARING, Number(when === 'always'));
  }

  take(): boolean {
    return this.cells[PENDING] !== 0 && Atomics.exchange(this.cells, PENDING, 0) === 1;
  }

  /** Whoever makes `isDone` true must then call `wake`. */
  wait(milliseconds: number, isDone = (): boolean => false): void {
    const { cells } = this;
    const deadline = performance.now() + milliseconds;
    const wasHearing = Atomics.exchange(cells, IS_HEARING, cells[HAS_LISTENED]);
    try {
      for (;;) {
        const wakings = Atomics.load(cells, WAKINGS);
        if (this.take()) throw new IoError('', 'interrupted');
        const left = deadline - performance.now();
        if (isDone() || !(left > 0)) return;
        Atomics.wait(cells, WAKINGS, wakings, left);
      }
    } finally {
      Atomics.store(cells, IS_HEARING, wasHearing);
    }
  }
}
