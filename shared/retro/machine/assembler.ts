/**
 * Lays down the built-in words that are written as instructions. It knows just enough to do so
 * before there is an interpreter, which keeps start-up to a millisecond or two. Besides the names
 * of instructions and of earlier words, it takes:
 *
 *   #5       a literal          here:    a label
 *   >here    a jump             0>here   a jump if it pops 0
 */
import type { Machine } from './machine';
import { CALL_CELL, JUMP_CELL, Op } from './opcodes';

const INSTRUCTIONS = new Map<string, Op>([
  ['dup', Op.Dup],
  ['drop', Op.Drop],
  ['swap', Op.Swap],
  ['push', Op.Push],
  ['pop', Op.Pop],
  ['call', Op.Call],
  ['if', Op.CallIf],
  [';', Op.Return],
  ['eq?', Op.Equal],
  ['-eq?', Op.Unequal],
  ['lt?', Op.Less],
  ['gt?', Op.Greater],
  ['fetch', Op.Fetch],
  ['store', Op.Store],
  ['+', Op.Add],
  ['-', Op.Subtract],
  ['*', Op.Multiply],
  ['/mod', Op.Divide],
  ['and', Op.And],
  ['or', Op.Or],
  ['xor', Op.Xor],
  ['shift', Op.Shift],
  ['0;', Op.ReturnIfZero],
  ['halt', Op.Halt],
  ['over', Op.Over],
  ['rot', Op.Rot],
  ['-if', Op.CallUnless],
  ['choose', Op.Choose],
  ['loop', Op.Times],
  ['indexed-loop', Op.IndexedTimes],
]);

export function assemble(machine: Machine, code: string): number[] {
  const start = machine.here;
  const cells: number[] = [];
  const labels = new Map<string, number>();
  const jumps: { at: number; label: string }[] = [];

  for (const token of code.split(' ')) {
    const op = INSTRUCTIONS.get(token);
    if (op !== undefined) {
      cells.push(op);
    } else if (token.startsWith('#')) {
      cells.push(Op.Literal, Number(token.slice(1)));
    } else if (token.endsWith(':')) {
      labels.set(token.slice(0, -1), start + cells.length);
    } else if (token.includes('>')) {
      const [condition, label] = token.split('>');
      cells.push(condition === '' ? JUMP_CELL : Op.JumpIfZero, 0);
      jumps.push({ at: cells.length - 1, label });
    } else {
      cells.push(CALL_CELL, machine.builtIn(token));
    }
  }
  for (const { at, label } of jumps) cells[at] = labels.get(label)!;
  return cells;
}
