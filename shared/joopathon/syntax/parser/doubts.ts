/** Warnings for text that the grammar allows, but that hardly means what its writer thinks. */
import type { Span } from '../../../text/source';
import { insertion, pointAt, quoted } from '../problem';
import { Category, isLiteralToken, isNameToken, type Token } from '../lexer/token';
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

export const RUNS_ON = 'there is no `;` here, so the next line is read as more of this statement';

/**
 * The entries of an import or an enum. They may go on over lines that are not indented, but a
 * line that cannot be entries is a statement of its own, and the `;` before it is what is missing.
 */
export function entriesToEnd<T>(
  cursor: Cursor,
  entry: () => T,
  isEntry: (token: Token) => boolean,
): T[] {
  const entries: T[] = [];
  let isChecked = false;
  while (!cursor.atEnd && !cursor.at('do')) {
    const { token, end } = cursor;
    if (cursor.atNewStatement && !isChecked) {
      if (!areEntriesAhead(cursor, isEntry)) break;
      isChecked = true;
      warnOfMissingSemicolon(cursor, end);
    }
    const read = entry();
    if (cursor.token === token) break;
    entries.push(read);
  }
  return entries;
}

function areEntriesAhead(cursor: Cursor, isEntry: (token: Token) => boolean): boolean {
  for (let ahead = 0, depth = 0; ; ahead++) {
    const token = cursor.peek(ahead);
    if (token.category === Category.End || token.word === ';') return true;
    if (token.word === '(') {
      if (!['as', ':'].includes(cursor.peek(++ahead).word)) return false;
      depth++;
    } else if (token.word === ')') {
      if (depth-- === 0) return true;
    } else if (!isEntry(token)) return false;
  }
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
    if (runsOn) return warnOfMissingSemicolon(cursor, previousEnd);
    previousEnd = operand.end;
  }
}

function warnOfMissingSemicolon(cursor: Cursor, at: number): void {
  cursor.warn({
    span: pointAt(at),
    message: RUNS_ON,
    hint: 'add the `;`, or indent the next line if it does belong here',
    fixes: insertion('Add the missing `;`', at, ';'),
  });
}
