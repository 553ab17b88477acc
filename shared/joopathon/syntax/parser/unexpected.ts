/** The messages for a token that the grammar has no place for. */
import { explainInvalidToken } from '../invalid-tokens';
import { findKeyword, WITH } from '../lexer/keywords';
import { findOperator } from '../lexer/operators';
import { insertion, pointAt, quoted, type Problem } from '../problem';
import { Category, isInvalidToken, isNameToken } from '../lexer/token';
import { strayClause } from './comprehensions';
import type { Cursor } from './cursor';

/** How the form that a keyword or an operator heads is written. */
export function usageHint(word: string): string | undefined {
  const usage = (word === WITH.word ? WITH : (findKeyword(word) ?? findOperator(word)))?.usage;
  return usage === undefined ? undefined : `it is written \`${usage}\``;
}

/** Reports that the grammar wants something else here. */
export function expected(cursor: Cursor, what: string, hint?: string): void {
  if (cursor.hasFailed) return;
  const { token } = cursor;
  if (isInvalidToken(token)) return cursor.report(explainInvalidToken(cursor.source.text, token));
  if (cursor.atEnd || cursor.atNewStatement) {
    if (token !== cursor.statementStart) {
      if (cursor.followsBraces) return cursor.report(bracesProblem(cursor, what));
      const message = `${what} is missing after ${quoted(cursor.textOf(cursor.previous))}`;
      return cursor.report({ span: pointAt(cursor.end), message, hint, isPythonHabit: true });
    }
  }
  const found = token.category === Category.End ? 'the end' : quoted(cursor.textOf(token));
  const message = `expected ${what}, but found ${found}`;
  cursor.report({ span: token, message, hint, isPythonHabit: true });
}

function bracesProblem({ source, end }: Cursor, what: string): Problem {
  const start = source.text.indexOf('{', end);
  return {
    span: { start, end: start + 1 },
    message: `braces make a comment, so ${what} is missing here`,
    hint: 'a dict is written `(dict (: key value)…)`, and a block `do (…)`',
    isPythonHabit: true,
  };
}

/** Reports the token after a complete operand, where more was not wanted or not understood. */
export function unexpected(cursor: Cursor, what: string, hint?: string): void {
  if (cursor.hasFailed) return;
  const problem = misplacedWord(cursor) ?? gluedCall(cursor);
  if (problem === null) expected(cursor, what, hint);
  else cursor.report(problem);
}

/** Python's operators of two words, and what each denies. */
const NEGATED_OPERATORS: ReadonlyMap<string, string> = new Map([
  ['not in', 'in'],
  ['is not', 'is'],
]);

/** The problem with an operator or a keyword that stands among operands, if one does. */
export function misplacedWord(cursor: Cursor): Problem | null {
  const { token: span } = cursor;
  const written = cursor.textOf(span);
  const operator = findOperator(span.word);
  if (span.word === ':' && (cursor.peek(1).startsLine || cursor.previous.word === 'else')) {
    const message = 'a colon does not open a block';
    return { span, message, hint: 'write `do (…)` around the statements', isPythonHabit: true };
  }
  const negated = NEGATED_OPERATORS.get(`${cursor.textOf(cursor.previous)} ${written}`);
  if (negated !== undefined && cursor.peek(-2).word === '(') {
    const pair = { start: cursor.previous.start, end: span.end };
    const message = `there is no ${quoted(cursor.textOf(pair))}`;
    return { span: pair, message, hint: `write \`(not (${negated} a b))\`` };
  }
  if (operator?.role === 'assignment') {
    return {
      span,
      message: `${quoted(written)} comes first in an assignment, before its target`,
      hint: usageHint(span.word),
      isPythonHabit: true,
    };
  }
  if (operator !== undefined) {
    return {
      span,
      message: `${quoted(written)} comes before its operands, just after a \`(\``,
      hint: usageHint(span.word),
      isPythonHabit: true,
    };
  }
  if (findKeyword(span.word)?.role !== 'expression' || span.word === 'self') return null;
  const message = `${quoted(written)} is a keyword, and belongs just after a \`(\``;
  if (['dict', 'tuple'].includes(written) && cursor.textOf(cursor.peek(-2)) === 'isinstance') {
    const hint = `to test for one, write \`(== (typeof x) "${written}")\``;
    return { span, message, hint };
  }
  return { span, message, hint: usageHint(span.word), isPythonHabit: true };
}

function gluedCall(cursor: Cursor): Problem | null {
  const { previous, token } = cursor;
  if (!cursor.at('(') || !isNameToken(previous) || previous.end !== token.start) return null;
  return {
    span: { start: previous.start, end: token.end },
    message: 'in a call, the name goes inside the parentheses',
    hint: `write \`(${cursor.textOf(previous)} …)\``,
    isPythonHabit: true,
  };
}

export function missingSemicolon(cursor: Cursor): Problem {
  return {
    span: pointAt(cursor.end),
    message: `a \`;\` is missing after ${quoted(cursor.textOf(cursor.previous))}`,
    hint: 'every statement ends with `;`, also one that ends in a block',
    fixes: insertion('Add the missing `;`', cursor.end, ';'),
  };
}

/** Reads the `)` of the parenthesis in hand, passing over anything before it. Gives its end. */
export function close(cursor: Cursor, hint?: string): number {
  if (cursor.at(';')) {
    const message = 'a `;` ends a statement, and cannot stand inside these parentheses';
    cursor.report({ span: cursor.token, message, hint: 'remove it, or put a `)` before it' });
  } else if (!cursor.atClose) {
    if (cursor.token.category === Category.Keyword && misplacedWord(cursor) === null) {
      cursor.report(strayClause(cursor) ?? reservedWord(cursor));
    }
    unexpected(cursor, '`)`', hint);
  }
  while (!cursor.atClose) cursor.skip();
  return cursor.advance().end;
}

export function reservedWord(cursor: Cursor): Problem {
  const written = cursor.textOf(cursor.token);
  const symbol = findOperator(written)?.symbol;
  const role = symbol ? `the keyword for \`${symbol}\`` : 'a keyword';
  return {
    span: cursor.token,
    message: `\`${written}\` is ${role}, and cannot be used as a name`,
    hint: `choose another name, such as \`my-${written}\``,
  };
}
