import type { Routine } from '../machine/machine-runtime';
import type { Node } from '../machine/node';
import type { Value } from '../runtime/values';

/** What generated code must leave to the machine, because a debugger wants to see it happen. */
export interface Guards {
  /** Whether to hand over at a stop. A routine is a lambda made there, which says if to do so. */
  at(stop: Node, routine: Routine): boolean | Routine;
  /** Null if no variable is watched. */
  readonly watched: WatchedVariables | null;
}

export interface WatchedVariables {
  readonly globals: ReadonlySet<number>;
  /** A frame is known by the step that made it. */
  readonly locals: readonly { readonly born: number; readonly slot: number }[];
  /** The names of class variables, and of fields that are watched in some object. */
  readonly sharedNames: ReadonlySet<number>;
  readonly fieldNames: ReadonlySet<number>;
  /** The objects and containers that are watched now. */
  holders(): Value[];
  /** Whether a watched object is among the next so many to be made. */
  awaitsObject(count: number): boolean;
}

export const NO_GUARDS: Guards = { at: () => false, watched: null };
