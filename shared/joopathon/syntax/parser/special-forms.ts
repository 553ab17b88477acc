/** The expressions that a keyword heads. Each is entered just past that keyword. */
import { findOperator } from '../lexer/operators';
import { isInvalidToken, isLiteralToken } from '../lexer/token';
import type { Datum, Expression, Name, Pair } from '../tree';
import { normalizeName } from '../lexer/words';
import { declarations, isConstant, literal, name, names, section } from './atoms';
import { block } from './blocks';
import type { Cursor } from './cursor';
import { enumEntries } from './enums';
import { atExpression, expression, expressions } from './expressions';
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
const SLICE_HINT = 'write `(slice xs i)`, `(slice xs i j)` or `(slice xs i all)`';

function list(cursor: Cursor, start: number): Expression {
  const items = expressions(cursor);
  return { kind: 'list', start, end: close(cursor), items };
}

function tuple(cursor: Cursor, start: number): Expression {
  const items = expressions(cursor);
  return { kind: 'tuple', start, end: close(cursor), items };
}

function pairs(cursor: Cursor, word: string, hint: string | undefined): Pair[] {
  const found: Pair[] = [];
  while (cursor.atForm(word)) {
    const { start } = cursor.advance();
    cursor.advance();
    const key = expression(cursor, hint);
    const value = expression(cursor, hint);
    found.push({ kind: 'pair', start, end: close(cursor, hint), key, value });
  }
  return found;
}

function dict(cursor: Cursor, start: number): Expression {
  const hint = usageHint('dict');
  const entries = pairs(cursor, ':', hint);
  if (!cursor.atEnd) expected(cursor, 'an entry', hint);
  return { kind: 'dict', start, end: close(cursor), entries };
}

function slice(cursor: Cursor, start: number): Expression {
  const container = expression(cursor, SLICE_HINT);
  const index = expression(cursor, SLICE_HINT);
  let limit: Expression | 'all' | null = null;
  if (cursor.accept('all')) limit = 'all';
  else if (atExpression(cursor)) limit = expression(cursor);
  if (atExpression(cursor) && !isInvalidToken(cursor.token) && !cursor.token.startsLine) {
    const hint = 'go backward with `(reversed xs)`, or take the indices from `(range i j step)`';
    cursor.report({ span: cursor.token, message: 'a slice has no step', hint });
  }
  return { kind: 'slice', start, end: close(cursor, SLICE_HINT), container, index, limit };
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
  return pairs(cursor, 'case', hint);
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
  let parameters: Name[] = [];
  if (cursor.accept('(')) {
    parameters = names(cursor);
    close(cursor, 'the parameters of a lambda are plain names');
  } else {
    expected(cursor, 'a list of parameters', hint);
  }
  const hasBlock = cursor.atForm('var') || cursor.at('do');
  const vars = section(cursor, 'var', declarations);
  const body = hasBlock ? block(cursor) : expression(cursor, hint);
  return { kind: 'lambda', start, end: close(cursor, hint), parameters, vars, body };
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
