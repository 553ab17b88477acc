import type { Location } from '../../language/debugging';
import type { Io } from '../../world/io';
import { RESUME_ADDRESS, STACK_SIZE } from './layout';
import { Memory } from './memory';
import { NameIndex } from './name-index';
import type { OpenFile } from './open-file';
import { addressStackOverflow, badJump, stackOverflow, StackUnderflow } from './retro-error';
import type { Routine } from './routine';

/**
 * A built-in word as a host function. Its parameters are popped for it, the top item last, and a
 * number or flag that it returns is pushed.
 */
export type Native = (machine: Machine, ...items: number[]) => number | boolean | Routine | void;

/** The state of an Nga machine. `execute` runs it. */
export class Machine extends Memory {
  /** Each stack has a spare cell, since overflow is noticed after the push. */
  readonly data = new Int32Array(STACK_SIZE + 1);
  readonly addresses = new Int32Array(STACK_SIZE + 1);
  /** Which entries of the address stack were put there by a call. */
  readonly isReturn = new Uint8Array(STACK_SIZE + 1);
  depth = 0;
  addressDepth = 0;
  /** The next cell to run. As in Nga, a return address is that of the cell before. */
  ip = 0;
  isHalted = false;

  readonly names = new NameIndex(this);
  readonly natives: Native[] = [];
  /** The xt of each built-in word, whatever the program does to the dictionary. */
  readonly builtIns = new Map<string, number>();
  /** Where the built-in words end and the program's own begin. */
  programStart = 0;

  /** Set by `//`, and cleared by whoever reads the next token. */
  skipsLine = false;
  skipsFile = false;
  /** The token of a source that is being interpreted. */
  reading: Location | null = null;
  /** By their handles. */
  files = new Map<number, OpenFile>();
  /** What is left of the line that `c:get` is reading, last character first. */
  unreadInput: number[] = [];
  /** By the height of the address stack at which each was called. */
  private readonly routines = new Map<number, Routine>();

  constructor(public io: Io) {
    super();
  }

  /** A view of the data stack, bottom first. */
  get stack(): Int32Array {
    return this.data.subarray(0, this.depth);
  }

  builtIn(name: string): number {
    return this.builtIns.get(name)!;
  }

  push(value: number): void {
    if (this.depth >= STACK_SIZE) throw stackOverflow();
    this.data[this.depth++] = value;
  }

  pop(): number {
    if (this.depth === 0) throw new StackUnderflow();
    return this.data[--this.depth];
  }

  /** The deepest comes first. */
  popMany(count: number): Int32Array {
    if (count < 0 || count > this.depth) throw new StackUnderflow();
    this.depth -= count;
    return this.data.slice(this.depth, this.depth + count);
  }

  /** Has the word run next, and then whatever would have. */
  call(xt: number): void {
    if (this.addressDepth >= STACK_SIZE) throw addressStackOverflow();
    this.isReturn[this.addressDepth] = 1;
    this.addresses[this.addressDepth++] = this.ip - 1;
    this.ip = xt;
  }

  runNative(native: Native): void {
    const { data } = this;
    const count = native.length - 1;
    if (count > this.depth) throw new StackUnderflow();
    if (count > 0) this.depth -= count;
    const first = this.depth;
    const result = native(this, data[first], data[first + 1], data[first + 2]);
    if (typeof result === 'number') {
      this.push(result);
    } else if (typeof result === 'boolean') {
      this.push(result ? -1 : 0);
    } else if (result !== undefined) {
      this.routines.set(this.addressDepth, result);
      this.ip = RESUME_ADDRESS;
    }
  }

  resumeRoutine(): void {
    const routine = this.routines.get(this.addressDepth);
    if (routine === undefined) throw badJump(RESUME_ADDRESS);
    const xt = routine.resume(this);
    if (xt === null) return void this.routines.delete(this.addressDepth);
    this.ip = RESUME_ADDRESS;
    this.call(xt);
  }
}
