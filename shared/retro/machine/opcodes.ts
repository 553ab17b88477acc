import { RetroError } from './retro-error';

/** Nga's instructions under their own numbers, then those that only built-in words may use. */
export enum Op {
  Nop,
  Literal,
  Dup,
  Drop,
  Swap,
  Push,
  Pop,
  Jump,
  Call,
  CallIf,
  Return,
  Equal,
  Unequal,
  Less,
  Greater,
  Fetch,
  Store,
  Add,
  Subtract,
  Multiply,
  Divide,
  And,
  Or,
  Xor,
  Shift,
  ReturnIfZero,
  Halt,

  Over = 30,
  Rot,
  CallUnless,
  Choose,
  /** Jumps to the address in the next cell if it pops 0. */
  JumpIfZero,
  /** One turn of a loop whose quote and count are on the address stack. */
  Times,
  IndexedTimes,
  /** The rest of the cell is the number of a host function. */
  Native,
  Resume,
  Finish,
}

/** `li ca` and `li ju`, each followed by an address. */
export const CALL_CELL = 2049;
export const JUMP_CELL = 1793;

/** In the order of their numbers. */
export const MNEMONICS =
  '.. li du dr sw pu po ju ca cc re eq ne lt gt fe st ad su mu di an or xo sh zr ha ie iq ii'.split(
    ' ',
  );

interface Instruction {
  /** How many items it takes from the data stack. */
  readonly operands: number;
  /** Whether it is one of Nga's, and neither reads on nor leaves. */
  readonly isSelfContained: boolean;
}

const INSTRUCTIONS: Record<Op, Instruction> = {
  [Op.Nop]: { operands: 0, isSelfContained: true },
  [Op.Literal]: { operands: 0, isSelfContained: false },
  [Op.Dup]: { operands: 1, isSelfContained: true },
  [Op.Drop]: { operands: 1, isSelfContained: true },
  [Op.Swap]: { operands: 2, isSelfContained: true },
  [Op.Push]: { operands: 1, isSelfContained: true },
  [Op.Pop]: { operands: 0, isSelfContained: true },
  [Op.Jump]: { operands: 1, isSelfContained: false },
  [Op.Call]: { operands: 1, isSelfContained: true },
  [Op.CallIf]: { operands: 2, isSelfContained: true },
  [Op.Return]: { operands: 0, isSelfContained: false },
  [Op.Equal]: { operands: 2, isSelfContained: true },
  [Op.Unequal]: { operands: 2, isSelfContained: true },
  [Op.Less]: { operands: 2, isSelfContained: true },
  [Op.Greater]: { operands: 2, isSelfContained: true },
  [Op.Fetch]: { operands: 1, isSelfContained: true },
  [Op.Store]: { operands: 2, isSelfContained: true },
  [Op.Add]: { operands: 2, isSelfContained: true },
  [Op.Subtract]: { operands: 2, isSelfContained: true },
  [Op.Multiply]: { operands: 2, isSelfContained: true },
  [Op.Divide]: { operands: 2, isSelfContained: true },
  [Op.And]: { operands: 2, isSelfContained: true },
  [Op.Or]: { operands: 2, isSelfContained: true },
  [Op.Xor]: { operands: 2, isSelfContained: true },
  [Op.Shift]: { operands: 2, isSelfContained: true },
  [Op.ReturnIfZero]: { operands: 1, isSelfContained: true },
  [Op.Halt]: { operands: 0, isSelfContained: true },
  [Op.Over]: { operands: 2, isSelfContained: false },
  [Op.Rot]: { operands: 3, isSelfContained: false },
  [Op.CallUnless]: { operands: 2, isSelfContained: false },
  [Op.Choose]: { operands: 3, isSelfContained: false },
  [Op.JumpIfZero]: { operands: 1, isSelfContained: false },
  [Op.Times]: { operands: 0, isSelfContained: false },
  [Op.IndexedTimes]: { operands: 0, isSelfContained: false },
  [Op.Native]: { operands: 0, isSelfContained: false },
  [Op.Resume]: { operands: 0, isSelfContained: false },
  [Op.Finish]: { operands: 0, isSelfContained: false },
};

/** A byte that a program stores may be no instruction at all. */
function instructionOf(byte: number): Instruction | undefined {
  return INSTRUCTIONS[byte as Op];
}

/** By byte, for the processor's inner loop. */
export const OPERAND_COUNTS = Uint8Array.from(
  { length: 256 },
  (_, byte) => instructionOf(byte)?.operands ?? 0,
);

/** The cell for a text such as `dumu....`. */
export function packInstructions(text: string): number {
  let cell = 0;
  for (let at = 0; at < text.length; at += 2) {
    const op = MNEMONICS.indexOf(text.slice(at, at + 2));
    if (op < 0 || at >= 8) {
      throw new RetroError(
        `bad instruction \`${text}\``,
        `a cell holds four of these names: ${MNEMONICS.join(' ')}`,
      );
    }
    cell |= op << (at * 4);
  }
  return cell;
}

/** Whether a cell means the same wherever it stands: it neither reads on nor leaves. */
export function isSelfContained(cell: number): boolean {
  for (let rest = cell; rest !== 0; rest >>>= 8) {
    if (!instructionOf(rest & 255)?.isSelfContained) return false;
  }
  return true;
}
