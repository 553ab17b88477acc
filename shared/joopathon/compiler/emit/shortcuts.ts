/**
 * Sorting, heaps and tables ask `__lt__`, `__eq__` and `__hash__` again and again, and pending work
 * costs several times what such a method does. Where all these methods are pure, the runtime may
 * call them at once. Whatever goes wrong in such a call is dropped, and happens again in the usual
 * way, which alone knows the true depth and the frames for a traceback.
 */
import { BOOL, EQ, GE, GT, HASH, LE, LEN, LT } from '../../runtime/classes';
import { Raised } from '../../runtime/exceptions';
import { MAX_CALL_DEPTH, tooManyCalls } from '../../runtime/limits';
import type { Instance, Value } from '../../runtime/values';
import type { CompiledClosure, CompiledFunction } from './support';
import type { Inference } from '../types/inference';
import { areAllPure } from '../types/purity';

const NAMES = [EQ, LT, GT, LE, GE, HASH, LEN, BOOL];

/** How much deeper than its caller a shortcut may go. */
const HEADROOM = 500;

/** From this depth on, a shortcut might pass the limit unnoticed. */
export const DEEP = MAX_CALL_DEPTH - 2 * HEADROOM;

export class Shortcuts {
  /** It is closed during a shortcut too, so that all its calls count from one depth. */
  private isOpen = true;
  private isClosedForGood = false;

  private constructor(private readonly inference: Inference) {}

  /** Null if the program has no use for them, or cannot have them. */
  static of(inference: Inference): Shortcuts | null {
    if (inference.reach !== 'whole' || inference.variables.usesCompile) return null;
    const methods = NAMES.flatMap((name) => inference.named(name).methods);
    return methods.length > 0 && areAllPure(inference, methods) ? new Shortcuts(inference) : null;
  }

  /** For when the code has been compiled. */
  install(): void {
    for (const { type } of this.inference.classes) {
      for (const name of NAMES) {
        const method = type.hasSystemMethod(name) && (type.method(name) as CompiledClosure | null);
        const count = name === HASH || name === LEN || name === BOOL ? 0 : 1;
        if (!method || method.arity !== count || method.code.kind !== 'method') continue;
        type.shortcuts[name] = (self, other) => this.call(method.run, self, other);
      }
    }
  }

  /** Each function calls this when it starts deeper than `DEEP`. */
  noteDepth(depth: number): void {
    this.isOpen = false;
    this.isClosedForGood = true;
    if (depth > MAX_CALL_DEPTH) tooManyCalls();
  }

  private call(run: CompiledFunction, self: Instance, other: Value): Value | undefined {
    if (!this.isOpen) return undefined;
    this.isOpen = false;
    try {
      const answer = run.call(self, DEEP - HEADROOM, other);
      this.isOpen = !this.isClosedForGood;
      return this.isOpen ? answer : undefined;
    } catch (thrown) {
      if (thrown instanceof Raised && thrown.is('KeyboardInterrupt')) throw thrown;
      return undefined;
    }
  }
}
