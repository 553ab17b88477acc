/** What a token, or the layout around it, suggests that the writer meant. */
import type { Source, Span } from '../../../text/source';
import { indentationWidth } from '../../../text/white-space';
import { findKeyword } from '../lexer/keywords';
import { findOperator } from '../lexer/operators';
import { Category, type Token } from '../lexer/token';

/** The words that head a parenthesised part of a definition. */
export const SECTION_WORDS = ['does', 'const', 'var', 'ivar', 'cvar', 'gvar', 'decor'];

/** The words that go on with a statement after one of its blocks, and the statements they do. */
export const CLAUSE_OWNERS = new Map([
  ['elif', '`if`'],
  ['else', '`if`, `switch` or `try`'],
  ['case', '`switch`'],
  ['except', '`try`'],
  ['eotry', '`try`'],
  ['until', '`while`'],
]);

/** What other languages call Joopathon's keywords. */
export const FOREIGN_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ['def', 'defun'],
  ['function', 'defun'],
  ['finally', 'eotry'],
  ['catch', 'except'],
  ['elseif', 'elif'],
  ['elsif', 'elif'],
  ['match', 'switch'],
  ['default', 'else'],
]);

/** Indentation past this is not measured, so that asking often stays cheap on any text. */
const DEEPEST_INDENTATION = 4096;

/** The indentation of the line on which a span starts. */
export function indentationOf(source: Source, span: Span): number {
  const { start } = source.lineSpan(source.lineAt(span.start));
  return indentationWidth(source.text.slice(start, start + DEEPEST_INDENTATION));
}

/** Whether the token can only be the start of a statement or a definition. */
export function isStatementKeyword(token: Token): boolean {
  if (token.category !== Category.Keyword && token.category !== Category.Operator) return false;
  const role = findKeyword(token.word)?.role ?? findOperator(token.word)?.role;
  if (role === 'statement') return token.word !== 'do';
  return role === 'definition' || role === 'assignment';
}
