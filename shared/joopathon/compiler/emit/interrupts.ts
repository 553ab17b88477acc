/**
 * To look for Ctrl+C takes a little time in each loop and call. So compiled code looks only where a
 * program could tell the difference from being ended.
 */
import type { Interrupts } from '../../../world/interrupts';
import { isCall } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode, Program } from '../../code/program';
import { tryParts } from '../../code/views';
import { fail } from '../../runtime/exceptions';
import type { Writer } from './writer';

function anywhere(node: CodeNode, holds: (node: CodeNode) => boolean): boolean {
  return holds(node) || node.operands.some((operand) => anywhere(operand, holds));
}

function cleansUp(node: CodeNode): boolean {
  return node.op === Op.With || (node.op === Op.Try && Boolean(tryParts(node).cleanup));
}

/** Whether it may catch the exception, clean up after it, or have text on its way to a file. */
export function noticesInterrupts({ library, functions }: Program): boolean {
  return (
    library.includes('KeyboardInterrupt') ||
    library.includes('open') ||
    functions.some(({ body }) => anywhere(body, cleansUp))
  );
}

function take(interrupts: Interrupts): void {
  if (interrupts.take()) fail('KeyboardInterrupt', '');
}

export function pollInLoop(w: Writer, node: CodeNode): void {
  const { interrupts } = w.unit.runtime;
  if (interrupts === null) return;
  const taking = w.at(node, `${w.use(take)}(${w.use(interrupts)})`);
  w.emit(`if (${w.use(interrupts.pending)}[0] !== 0) ${taking};`);
}

/** A function that calls none ends soon, unless it has a loop. */
export function pollAtEntry(w: Writer): void {
  const { body } = w.code;
  if (w.unit.runtime.interrupts && anywhere(body, ({ op }) => isCall(op))) pollInLoop(w, body);
}
