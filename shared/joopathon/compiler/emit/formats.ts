/** `%` and `strdo` with a constant format, which is taken apart ahead of the run. */
import type { CodeNode } from '../../code/program';
import {
  convert,
  finished,
  fixedPiecesOf,
  isBare,
  type Directive,
} from '../../runtime/percent-format';
import { isStr } from '../../runtime/strings';
import { INT, isOnly, STR } from '../types/kinds';
import { boxed, type Operand } from './operand';
import { asStr, concatenation } from './strings';
import type { Writer } from './writer';

const MOST_PIECES = 32;

/** Null unless the format is constant, and takes just these values in turn. */
export function formatting(w: Writer, node: CodeNode, operands: Operand[]): Operand | null {
  const [{ constant }, ...values] = operands;
  const pieces = isStr(constant) && fixedPiecesOf(constant, values.length);
  if (!pieces || pieces.length === 0 || pieces.length > MOST_PIECES) return null;

  const parts = pieces.map((piece) =>
    isStr(piece) ? w.constant(piece) : w.result(filled(w, node, piece, values.shift()!), STR),
  );
  const text = parts.length === 1 ? parts[0] : concatenation(w, node, parts);
  return w.result(`${w.use(finished)}(${text.code})`, STR);
}

function filled(w: Writer, node: CodeNode, directive: Directive, value: Operand): string {
  const { letter } = directive;
  const isAsStr = letter === 's' || (letter === 'd' && isOnly(value.kinds, INT));
  if (isAsStr && isBare(directive)) return asStr(w, node, value);
  return w.slow(node, convert, boxed(w.use(directive), 0), value);
}
