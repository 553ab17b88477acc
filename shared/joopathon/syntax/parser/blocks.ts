/** Lists of statements or definitions, and how the parser finds its feet between two of them. */
import { isUnclosed } from '../invalid-tokens';
import { insertion, quoted, replacement } from '../problem';
import { Category, isInvalidToken, isNameToken } from '../lexer/token';
import type { Block } from '../tree';
import { compact, isConstant } from './atoms';
import { isStatementKeyword, SECTION_WORDS } from './clues';
import { strayClause } from './comprehensions';
import type { Cursor } from './cursor';
import { statement } from './statements';
import { missingSemicolon, unexpected, usageHint } from './unexpected';

/** Items with `;` between them, up to a `)` or the end. `item` gives null for what is unusable. */
export function list<T>(cursor: Cursor, item: (cursor: Cursor) => T | null): readonly T[] {
  const items: T[] = [];
  const outer = cursor.statementStart;
  while (!cursor.atClose) {
    cursor.beginStatement();
    if (cursor.at(';')) {
      skipSpareSemicolon(cursor);
      continue;
    }
    const found = item(cursor);
    if (found !== null) items.push(found);
    if (!cursor.accept(';') && !cursor.atClose) recover(cursor);
  }
  cursor.statementStart = outer;
  return compact(items);
}

function skipSpareSemicolon(cursor: Cursor): void {
  const span = cursor.advance();
  cursor.report({
    span,
    message: 'there is no statement before this `;`',
    hint: 'remove it',
    fixes: replacement('Remove the `;`', span, ''),
  });
}

/** The statement is complete or beyond help, but no `;` follows. */
function recover(cursor: Cursor): void {
  const { token, previous, statementStart } = cursor;
  const stray = cursor.at('for') && !token.startsLine ? strayClause(cursor) : null;
  if (token === statementStart) {
    cursor.skip();
  } else if (token.startsLine && (isUnclosed(cursor.source.text, previous) || isSupplied(cursor))) {
    return;
  } else if (stray !== null) {
    cursor.report(stray);
  } else if (startsAnotherStatement(cursor)) {
    return cursor.report(missingSemicolon(cursor));
  } else {
    unexpected(cursor, '`;`', usageHint(cursor.statementWord));
  }
  while (!cursor.atEnd && !cursor.atNewStatement) cursor.skip();
  cursor.accept(';');
}

function isSupplied({ previous }: Cursor): boolean {
  return previous.start === previous.end;
}

function startsAnotherStatement(cursor: Cursor): boolean {
  const { token, previous } = cursor;
  if (isInvalidToken(token) && !token.startsLine) return false;
  if (token.startsLine) {
    return cursor.atNewStatement || isNameToken(token) || token.word === ':' || cursor.hasFailed;
  }
  if (cursor.hasFailed || !isStatementKeyword(token)) return false;
  // In `x = 5` and `total += 1`, the symbol is infix and not the start of what follows.
  const isInfix = token.category === Category.Operator && isNameToken(previous);
  return !isInfix && cursor.peek(1).word !== ';';
}

/** `do (…)` */
export function block(cursor: Cursor): Block {
  const opener = openBlock(cursor);
  if (opener === null) return { kind: 'block', start: cursor.end, end: cursor.end, statements: [] };
  const statements = list(cursor, statement);
  return { kind: 'block', start: opener, end: cursor.advance().end, statements };
}

/** Reads `do (`, or what comes nearest to it. Gives the offset of the `(`, if there is one. */
export function openBlock(cursor: Cursor): number | null {
  if (!cursor.at('do')) {
    const comesLater = cursor.hasAhead((token) => token.word === 'do');
    reportMissingDo(cursor, comesLater);
    if (!comesLater) return atBareBlock(cursor) ? cursor.advance().start : null;
    while (!cursor.at('do')) cursor.skip();
  }
  const keyword = cursor.advance();
  if (cursor.at('(')) return cursor.advance().start;
  cursor.report({
    span: keyword,
    message: 'a `(` is missing after `do`',
    hint: `a block is written \`do (…)\`${cursor.followsBraces ? '; braces make a comment' : ''}`,
  });
  return null;
}

/** A `(` that touches the word before it is more likely a call, as Python writes it. */
function atBareBlock({ token, previous }: Cursor): boolean {
  return token.word === '(' && (previous.end < token.start || previous.word === ')');
}

function reportMissingDo(cursor: Cursor, comesLater: boolean): void {
  const head = cursor.peek(1);
  if (cursor.at('(') && SECTION_WORDS.includes(head.word)) {
    cursor.report({
      span: head,
      message: `\`(${head.word} …)\` is out of place here`,
      hint: SECTION_ORDER[cursor.statementStart.word] ?? SECTION_ORDER.defun,
    });
  } else if (atBareBlock(cursor) && !comesLater) {
    cursor.report({
      span: cursor.token,
      message: '`do` is missing before this block',
      hint: 'a block is written `do (…)`',
      fixes: insertion('Add the missing `do`', cursor.token.start, 'do '),
    });
  } else {
    const hint = comesLater ? bareCallHint(cursor) : undefined;
    unexpected(cursor, '`do`', hint ?? usageHint(cursor.statementWord));
  }
}

/** For `for i in range 5 do`, where a name is all that was read and its arguments follow. */
function bareCallHint(cursor: Cursor): string | undefined {
  const { previous, token } = cursor;
  const isLoneName =
    isNameToken(previous) && ['in', 'if', 'elif', 'while', 'switch'].includes(cursor.peek(-2).word);
  if (!isLoneName || !(isNameToken(token) || isConstant(token) || cursor.at('('))) return undefined;
  return `a call goes inside parentheses: ${quoted(`(${cursor.textOf(previous)} …)`)}`;
}

const CLASS_ORDER =
  'a class may have `does`, `var`, `ivar` and `cvar`, once each and in that order';
const HEDRON_ORDER = 'a hedron may have `does` and `const`, once each and in that order';
const SECTION_ORDER: Readonly<Record<string, string | undefined>> = {
  defun: 'a function may have `var`, `gvar` and `decor`, once each and in that order',
  gdefun: '`gdefun` may have `var` and `ivar`, once each and in that order',
  class: CLASS_ORDER,
  iclass: CLASS_ORDER,
  abclass: CLASS_ORDER,
  hedron: HEDRON_ORDER,
  ihedron: HEDRON_ORDER,
  scool: HEDRON_ORDER,
  iscool: HEDRON_ORDER,
};
