/** Warnings for text that the grammar allows, but that hardly means what its writer thinks. */
import type { Span } from '../../../text/source';
import { insertion, pointAt, quoted } from '../problem';
import { isLiteralToken, isNameToken } from '../token';
import { indentationOf } from './clues';
import type { Cursor } from './cursor';

/** `f(x)` is the two values `f` and `(x)`. The cursor is at a `(` that touches the token before. */
export function warnOfPythonCall(cursor: Cursor): void {
  const { previous } = cursor;
  const argument = cursor.peek(1);
  if (cursor.peek(2).word !== ')') return;
  const isPrint = previous.word === 'print' || previous.word === 'println';
  if (!isPrint && !isNameToken(previous)) return;
  if (!isLiteralToken(argument) && !isNameToken(argument)) return;
  const inner = cursor.textOf(argument);
  const effect = isNameToken(argument) ? `calls ${quoted(inner)}` : 'is a tuple';
  cursor.warn({
    span: { start: previous.start, end: cursor.peek(2).end },
    message: `${quoted(`(${inner})`)} ${effect} here; arguments have no parentheses of their own`,
    hint: 'a call is written `(f x)`, or `f x;` as a statement',
    isPythonHabit: true,
  });
}

/** Without its `;`, a call takes the next line for more arguments. */
export function warnOfRunOn(cursor: Cursor, operands: readonly (Span & { kind: string })[]): void {
  const { source, statementStart } = cursor;
  let previousEnd = statementStart.end;
  for (const operand of operands) {
    const runsOn =
      operand.kind === 'name' &&
      source.text.slice(previousEnd, operand.start).includes('\n') &&
      indentationOf(source, operand) <= indentationOf(source, statementStart);
    if (runsOn) {
      return cursor.warn({
        span: pointAt(previousEnd),
        message: 'there is no `;` here, so the next line is read as more of this statement',
        hint: 'add the `;`, or indent the next line if it does belong here',
        fixes: insertion('Add the missing `;`', previousEnd, ';'),
      });
    }
    previousEnd = operand.end;
  }
}
