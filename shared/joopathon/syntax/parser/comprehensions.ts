/** The clauses that follow the one element of a comprehension. */
import type { Span } from '../../../text/source';
import { quoted, type Problem } from '../problem';
import type { Clause, Comprehension, Expression, KeywordSpread, Pair } from '../tree';
import { compact } from './atoms';
import { loopHead } from './control';
import type { Cursor } from './cursor';
import { expression } from './expressions';

const HINT = 'a comprehension is written `(lyst value for x in xs if test)`';
const GENERATOR_HINT = 'a generator is written `(iter value for x in xs)`, or in any other call';

type Element = Expression | Pair | KeywordSpread;

/** A `for` that has a block is a statement, and the `)` before it is what is missing. */
export function atClauses(cursor: Cursor): boolean {
  return cursor.at('for') && !cursor.hasAhead((token) => token.word === 'do');
}

/** The problem with a clause that stands where none can, if one does. */
export function strayClause(cursor: Cursor): Problem | null {
  const { token: span } = cursor;
  if (cursor.at('for') && cursor.hasAhead(({ word }) => word === 'in') && atClauses(cursor)) {
    const message =
      'a comprehension stands only in `lyst`, `tuple`, `dict` or a parenthesised call';
    return {
      span,
      message,
      hint: 'put it in one, as in `(lyst x for x in xs)` or `(sum x for x in xs)`',
    };
  }
  if (!cursor.at('if') || !cursor.hasAhead(({ word }) => word === 'for')) return null;
  const hint = 'put the `if` after the `for`; to choose a value, write `(? test yes no)`';
  return { span, message: 'a comprehension starts its clauses with `for`', hint };
}

/** The cursor is at the first `for`, and `elements` are all that came before it. */
export function comprehension(
  cursor: Cursor,
  makes: Comprehension['makes'],
  elements: readonly Element[],
): Comprehension {
  const element = soleElement(cursor, makes, elements);
  const clauses: Clause[] = [];
  while (cursor.at('for') || cursor.at('if')) clauses.push(clause(cursor));
  if (cursor.at('else')) {
    cursor.report({
      span: cursor.token,
      message: 'the `if` of a comprehension leaves items out, and has no `else`',
      hint: 'to choose between values, put `(? test yes no)` before the `for`',
    });
  }
  const { start } = element;
  return {
    kind: 'comprehension',
    start,
    end: cursor.end,
    makes,
    element,
    clauses: compact(clauses),
  };
}

function soleElement(
  cursor: Cursor,
  makes: Comprehension['makes'],
  elements: readonly Element[],
): Expression | Pair {
  const [first] = elements;
  if (first === undefined) {
    const hint = makes === 'generator' ? GENERATOR_HINT : HINT;
    cursor.report({ span: cursor.token, message: 'a value is missing before `for`', hint });
    return { kind: 'error', start: cursor.end, end: cursor.end };
  }
  if (elements.length > 1) reportSeveral(cursor, { start: first.start, end: cursor.end }, first);
  if (first.kind !== 'spread' && first.kind !== 'keyword-spread') return first;
  cursor.report({
    span: first,
    message: 'a comprehension cannot spread its element',
    hint: 'add a second `for`, as in `(lyst x for row in rows for x in row)`',
  });
  return first.value;
}

function reportSeveral(cursor: Cursor, span: Span, first: Element): void {
  const tuple = quoted(`(tuple ${cursor.textOf(span)})`);
  cursor.report({
    span,
    message: 'a comprehension has just one element before its `for`',
    hint:
      first.kind === 'pair'
        ? 'it is written `(dict (: key value) for x in xs)`'
        : `write ${tuple} for a tuple, or \`(iter x for x in xs)\` for one argument among others`,
  });
}

function clause(cursor: Cursor): Clause {
  const { start, word } = cursor.advance();
  if (word === 'for') {
    const head = loopHead(cursor, HINT);
    return { kind: 'for-clause', start, end: cursor.end, ...head };
  }
  const test = expression(cursor, HINT);
  return { kind: 'if-clause', start, end: cursor.end, test };
}
