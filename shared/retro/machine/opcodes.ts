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

/** How many items each instruction takes from the data stack. */
export const OPERAND_COUNTS = new Uint8Array(256);
for (const op of [Op.Dup, Op.Drop, Op.Push, Op.Jump, Op.Call, Op.Fetch]) OPERAND_COUNTS[op] = 1;
for (const op of [Op.ReturnIfZero, Op.JumpIfZero]) OPERAND_COUNTS[op] = 1;
for (const op of [Op.Swap, Op.CallIf, Op.CallUnless, Op.Over]) OPERAND_COUNTS[op] = 2;
for (const op of [Op.Rot, Op.Choose]) OPERAND_COUNTS[op] = 3;
OPERAND_COUNTS.fill(2, Op.Equal, Op.Greater + 1).fill(2, Op.Store, Op.Shift + 1);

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
    const op = rest & 255;
    if (op === Op.Literal || op === Op.Return || op === Op.Jump || op > Op.Halt) return false;
  }
  return true;
}
