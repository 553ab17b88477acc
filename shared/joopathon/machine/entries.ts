/** What the operator stack holds besides the lists that are being evaluated. */
import { constructed } from '../runtime/calls';
import type { Exit, Raised } from '../runtime/exceptions';
import { Pending, type Sequel } from '../runtime/pending';
import type { Value } from '../runtime/values';
import type { Machine } from './machine';
import type { MachineClosure } from './machine-runtime';
import type { Node } from './node';

/** A way of leaving lists before they end. */
export type Jump =
  | { readonly kind: 'break' | 'continue' }
  | { readonly kind: 'return'; readonly value: Value }
  | { readonly kind: 'raise'; readonly thrown: Raised | Exit };

export type Entry = Node | Frame | LibraryWork | Continuation | Unfinished;

/** One call of a user's function. A lambda made there keeps it alive. */
export class Frame {
  /** Whether the call yields its object. */
  isConstructor = false;
  /** Whether a lambda that the user made at a pause may read and assign any of its slots. */
  isExposed = false;

  constructor(
    readonly closure: MachineClosure,
    readonly self: Value,
    /** The parameters, then the locals. */
    readonly slots: Value[],
    /** Null once the call has ended. */
    public caller: Frame | null,
    /** How many calls are nested, this one included. It changes only for a generator. */
    public depth: number,
    /** The step that made the call, which tells this frame from every other of its run. */
    readonly born: number,
    /** Its place on the operator stack. */
    public height: number,
  ) {}

  intercept(machine: Machine, jump: Jump): boolean {
    if (jump.kind === 'return') this.returnValue(machine, jump.value);
    else this.end(machine);
    return jump.kind === 'return';
  }

  returnValue(machine: Machine, value: Value): void {
    this.end(machine);
    machine.deliver(this.isConstructor ? constructed(value, this.self) : value);
  }

  end(machine: Machine): void {
    machine.frame = this.caller!;
    this.caller = null;
  }
}

/** A library function that is waiting for the user's code. */
export class LibraryWork {
  constructor(readonly sequel: Sequel) {}

  intercept(machine: Machine, jump: Jump): boolean {
    if (jump.kind !== 'raise' || this.sequel.rescue === null) return false;
    let result: unknown;
    try {
      result = this.sequel.recover(jump.thrown);
    } catch (thrown) {
      if (thrown === jump.thrown) return false;
      throw thrown;
    }
    machine.deliver(result);
    return true;
  }
}

/** Work that was begun elsewhere, and that puts itself on the machine's stacks as it then stood. */
export abstract class Suspension extends Pending<Value> {
  abstract restore(machine: Machine): void;
}

/** The rest of a step that had to wait for the user's code. `next` is part of the threaded code. */
export class Continuation {
  readonly intercept = null;

  constructor(readonly next: (machine: Machine, result: never) => void) {}
}

/** A jump that is on hold while `except` clauses or an `eotry` block run. */
export class Unfinished {
  constructor(
    readonly jump: Jump,
    /** The exception that was being handled before. */
    private readonly outer: Raised | null,
  ) {}

  intercept(machine: Machine): boolean {
    machine.runtime.exceptions.handling = this.outer;
    return false;
  }
}
