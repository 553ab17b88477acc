/** `yield` in a generator's body, where `G` is the `CompiledGenerator`. */
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { returnedValue } from '../../code/views';
import { openCursor } from '../../runtime/iteration';
import { ALL } from '../types/kinds';
import { expression } from './expressions';
import type { Operand } from './operand';
import type { Writer } from './writer';

export function yielding(w: Writer, node: CodeNode): Operand {
  const given = returnedValue(node);
  const value = given ? expression(w, given) : w.constant(null);
  if (w.consume) {
    w.consume(w.named(value));
    return w.constant(null);
  }
  if (node.op === Op.YieldFrom) w.emit(`G.delegate = ${w.slow(node, openCursor, value)};`);
  w.pause(node.op === Op.Yield ? w.box(value) : 'null');
  return w.result(w.at(node, 'G.receive()'), ALL);
}
