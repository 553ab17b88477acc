/** The expressions that a keyword heads. Each is entered just past that keyword. */
import { findOperator } from '../lexer/operators';
import { isInvalidToken, isLiteralToken } from '../lexer/token';
import type { Datum, Expression, KeywordSpread, Pair, Parameters, Sequence } from '../tree';
import { normalizeName } from '../lexer/words';
import { declarations, isConstant, literal, name, section } from './atoms';
import { block } from './blocks';
import { atClauses, comprehension } from './comprehensions';
import type { Cursor } from './cursor';
import { enumEntries } from './enums';
import { atExpression, expression } from './expressions';
import { NO_PARAMETERS, parameters } from './parameters';
import { atSpread, items, keywordSpread } from './spreads';
import { close, expected, usageHint } from './unexpected';

type Form = (cursor: Cursor, start: number) => Expression;

export const SPECIAL_FORMS: ReadonlyMap<string, Form> = new Map([
  ['lyst', list],
  ['jist', list],
  ['tuple', tuple],
  ['dict', dict],
  ['slice', slice],
  ['?', conditional],
  ['cquest', cquest],
  ['swix', swix],
  ['lambda', lambda],
  ['cast', cast],
  ['venum', venum],
  ['quote', quote],
]);

const CONDITIONAL_HINT = 'it is written `(? test yes no)`';
const SLICE_HINT =
  'write `(slice xs i)`, `(slice xs i j)` or `(slice xs i j step)`; `all` leaves an end open';

function list(cursor: Cursor, start: number): Expression {
  return sequence(cursor, start, 'list');
}

function tuple(cursor: Cursor, start: number): Expression {
  return sequence(cursor, start, 'tuple');
}

function sequence(cursor: Cursor, start: number, kind: Sequence['kind']): Expression {
  const found = items(cursor);
  if (!atClauses(cursor)) return { kind, start, end: close(cursor), items: found };
  return { ...comprehension(cursor, kind, found), start, end: close(cursor) };
}

function pair(cursor: Cursor, hint: string | undefined): Pair {
  const { start } = cursor.advance();
  cursor.advance();
  const key = expression(cursor, hint);
  const value = expression(cursor, hint);
  return { kind: 'pair', start, end: close(cursor, hint), key, value };
}

function dict(cursor: Cursor, start: number): Expression {
  const hint = usageHint('dict');
  const entries: (Pair | KeywordSpread)[] = [];
  while (cursor.atForm(':') || atSpread(cursor, '**')) {
    entries.push(cursor.atForm(':') ? pair(cursor, hint) : keywordSpread(cursor));
  }
  if (atClauses(cursor)) {
    return { ...comprehension(cursor, 'dict', entries), start, end: close(cursor) };
  }
  if (!cursor.atEnd) expected(cursor, 'an entry', hint);
  return { kind: 'dict', start, end: close(cursor), entries };
}

function slice(cursor: Cursor, start: number): Expression {
  const container = expression(cursor, SLICE_HINT);
  const index = bound(cursor);
  const limit = index === 'all' || cursor.at('all') || atExpression(cursor) ? bound(cursor) : null;
  const step = atExpression(cursor) ? expression(cursor) : null;
  return { kind: 'slice', start, end: close(cursor, SLICE_HINT), container, index, limit, step };
}

function bound(cursor: Cursor): Expression | 'all' {
  return cursor.accept('all') ? 'all' : expression(cursor, SLICE_HINT);
}

function conditional(cursor: Cursor, start: number): Expression {
  const key = expression(cursor, CONDITIONAL_HINT);
  const value = expression(cursor, CONDITIONAL_HINT);
  const otherwise = expression(cursor, CONDITIONAL_HINT);
  const cases: Pair[] = [{ kind: 'pair', start: key.start, end: value.end, key, value }];
  const end = close(cursor, CONDITIONAL_HINT);
  return { kind: 'choice', start, end, subject: null, cases, otherwise };
}

function cases(cursor: Cursor, hint: string | undefined): Pair[] {
  if (!cursor.atForm('case')) expected(cursor, 'a case', hint);
  const found: Pair[] = [];
  while (cursor.atForm('case')) found.push(pair(cursor, hint));
  return found;
}

function cquest(cursor: Cursor, start: number): Expression {
  const hint = usageHint('cquest');
  const found = cases(cursor, hint);
  if (cursor.at('else')) {
    const message = '`cquest` has no `else`';
    cursor.report({ span: cursor.token, message, hint: 'end it with `(case true value)`' });
  }
  const end = close(cursor, hint);
  return { kind: 'choice', start, end, subject: null, cases: found, otherwise: null };
}

function swix(cursor: Cursor, start: number): Expression {
  const hint = usageHint('swix');
  const subject = expression(cursor, hint);
  const found = cases(cursor, hint);
  const otherwise = cursor.accept('else') ? expression(cursor, hint) : null;
  return { kind: 'choice', start, end: close(cursor, hint), subject, cases: found, otherwise };
}

function lambda(cursor: Cursor, start: number): Expression {
  const hint = 'write `(lambda (x) value)`, or `(lambda (x) do (…))` for statements';
  let header: Parameters = NO_PARAMETERS;
  if (cursor.accept('(')) header = parameters(cursor);
  else expected(cursor, 'a list of parameters', hint);
  const hasBlock = cursor.atForm('var') || cursor.at('do');
  const vars = section(cursor, 'var', declarations);
  const body = hasBlock ? block(cursor) : expression(cursor, hint);
  return { kind: 'lambda', start, end: close(cursor, hint), ...header, vars, body };
}

function cast(cursor: Cursor, start: number): Expression {
  const hint = usageHint('cast');
  const type = isLiteralToken(cursor.token) ? literal(cursor) : name(cursor, 'a type', hint);
  const value = expression(cursor, hint);
  return { kind: 'cast', start, end: close(cursor, hint), type, value };
}

function venum(cursor: Cursor, start: number): Expression {
  const enumName = name(cursor, 'the name of an enum', usageHint('venum'));
  const entries = enumEntries(cursor);
  return { kind: 'enum-set', start, end: close(cursor), name: enumName, entries };
}

function quote(cursor: Cursor, start: number): Expression {
  if (cursor.atEnd) expected(cursor, 'something to quote', usageHint('quote'));
  const quoted = data(cursor);
  return { kind: 'quote', start, end: close(cursor), data: quoted };
}

/** Quoted code need not be a sound expression: `compile` judges that, if it is ever asked to. */
function data(cursor: Cursor): Datum[] {
  const found: Datum[] = [];
  while (!cursor.atEnd) {
    const { token } = cursor;
    const { start, end } = token;
    if (isConstant(token)) {
      found.push(literal(cursor));
    } else if (cursor.accept('(')) {
      const inner = data(cursor);
      found.push({ kind: 'quoted-list', start, end: close(cursor), data: inner });
    } else {
      if (isInvalidToken(token)) expected(cursor, 'something to quote');
      if (token.word === 'do' && cursor.peek(1).word === '(') {
        const hint = 'only expressions can; write the lambda as `(lambda (x) value)`';
        cursor.report({ span: token, message: 'a block cannot be quoted', hint });
      }
      const written = normalizeName(cursor.textOf(cursor.advance()));
      found.push({ kind: 'symbol', start, end, text: findOperator(written)?.keyword ?? written });
    }
  }
  return found;
}
