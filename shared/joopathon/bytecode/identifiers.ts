/**
 * An identifier is two bytes, of which the first has its high bit set and so is no operator. The
 * other 15 bits count through the program's tables, laid end to end, and then through the slots
 * that the function can see: its own, then those of each function around it.
 */
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';

export const IDENTIFIER_BIT = 0x8000;
export const IDENTIFIER_COUNT = 0x8000;

type Table = { readonly length: number };
type Tables = Readonly<
  Record<'library' | 'globals' | 'functions' | 'classes' | 'enums' | 'names', Table>
>;

export type Identifier = Pick<CodeNode, 'op' | 'index' | 'depth'>;

/** The slots that one function sees. */
export interface SlotChain {
  readonly count: number;
  readonly outer: SlotChain | null;
}

export class IdentifierSpace {
  private readonly starts = new Map<Op, number>();
  private readonly tables: readonly (readonly [Op, number])[];
  private readonly firstSlot: number = 0;

  constructor({ library, globals, functions, classes, enums, names }: Tables) {
    this.tables = [
      [Op.Library, library.length],
      [Op.Global, globals.length],
      [Op.Function, functions.length],
      [Op.Class, classes.length],
      [Op.Enum, enums.length],
      [Op.Field, names.length],
    ];
    for (const [op, length] of this.tables) {
      this.starts.set(op, this.firstSlot);
      this.firstSlot += length;
    }
  }

  /** How many numbers are in use inside a function. */
  sizeWith(slots: SlotChain | null): number {
    let size = this.firstSlot;
    for (; slots !== null; slots = slots.outer) size += slots.count;
    return size;
  }

  numberOf({ op, index, depth }: Identifier, slots: SlotChain): number {
    let start = this.starts.get(op) ?? this.firstSlot;
    for (let level = 0; level < depth; level++, slots = slots.outer!) start += slots.count;
    return start + index;
  }

  /** Null for a number that stands for nothing. */
  identify(number: number, slots: SlotChain | null): Identifier | null {
    let index = number;
    for (const [op, length] of this.tables) {
      if (index < length) return { op, index, depth: 0 };
      index -= length;
    }
    for (let depth = 0; slots !== null; depth++, slots = slots.outer) {
      if (index < slots.count) return { op: depth === 0 ? Op.Local : Op.Outer, index, depth };
      index -= slots.count;
    }
    return null;
  }
}
