/** `(* xs)` and `(** options)`. With any other number of operands, the stars are arithmetic. */
import { quoted, type Problem } from '../problem';
import type { Token } from '../lexer/token';
import type { Expression, KeywordSpread } from '../tree';
import { compact } from './atoms';
import type { Cursor } from './cursor';
import { atExpression, expression } from './expressions';
import { close } from './unexpected';

export function atSpread(cursor: Cursor, stars: '*' | '**'): boolean {
  return cursor.atForm(stars) && cursor.peek(2).word !== ')' && cursor.peekPast(2).word === ')';
}

/** An expression, in a place where it may be spread. */
export function item(cursor: Cursor, hint?: string): Expression {
  if (!atSpread(cursor, '*')) return expression(cursor, hint);
  return { kind: 'spread', ...spreadValue(cursor) };
}

export function items(cursor: Cursor): readonly Expression[] {
  const found: Expression[] = [];
  while (atExpression(cursor)) found.push(item(cursor));
  return compact(found);
}

export function keywordSpread(cursor: Cursor): KeywordSpread {
  return { kind: 'keyword-spread', ...spreadValue(cursor) };
}

function spreadValue(cursor: Cursor): Omit<KeywordSpread, 'kind'> {
  const { start } = cursor.advance();
  cursor.advance();
  const value = expression(cursor);
  return { start, end: close(cursor), value };
}

/** For stars with one operand, where only a single value fits. */
export function misplacedSpread(cursor: Cursor, stars: Token, operand: Expression): Problem {
  const written = cursor.textOf(operand);
  const [places, arithmetic] =
    stars.word === '*'
      ? ['a call, in printing, or in `lyst` or `tuple`', 'to multiply']
      : ['a call or in `dict`', 'for a power'];
  const form = `${cursor.textOf(stars)} ${written}`;
  return {
    span: stars,
    message: `${quoted(`(${form})`)} spreads only in ${places}`,
    hint: `${arithmetic}, give it a second operand: ${quoted(`(${form} 2)`)}`,
  };
}
