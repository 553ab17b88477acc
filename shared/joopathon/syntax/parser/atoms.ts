/** The small parts that expressions, statements and definitions share. */
import type { Scalar } from '../../code/scalars';
import { numberValue, readString } from '../lexer/literals';
import { quoted, replacement } from '../problem';
import { Category, isInvalidToken, isLiteralToken, isNameToken, type Token } from '../lexer/token';
import type { Declaration, Literal, Name, Path } from '../tree';
import { normalizeName } from '../lexer/words';
import { isStatementKeyword } from './clues';
import type { Cursor } from './cursor';
import { close, expected, reservedWord } from './unexpected';

const CONSTANTS = new Map<string, Scalar>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

export function isConstant(token: Token): boolean {
  return (
    isLiteralToken(token) || (token.category === Category.Keyword && CONSTANTS.has(token.word))
  );
}

/** The cursor must be at a constant. */
export function literal(cursor: Cursor): Literal {
  const token = cursor.advance();
  let value: Scalar;
  if (token.category === Category.Keyword) value = CONSTANTS.get(token.word) ?? null;
  else if (token.category === Category.String) {
    value = readString(cursor.source.text, token.start).value;
  } else value = numberValue(cursor.textOf(token), token.category);
  return { kind: 'literal', start: token.start, end: token.end, value };
}

export function name(cursor: Cursor, what = 'a name', hint?: string): Name {
  const { token } = cursor;
  if (isNameToken(token)) {
    cursor.advance();
    const text = normalizeName(cursor.textOf(token));
    return { kind: 'name', start: token.start, end: token.end, text };
  }
  const isKeyword =
    token.category === Category.Keyword && token.word !== 'do' && !cursor.atNewStatement;
  if (isKeyword) cursor.report(reservedWord(cursor));
  else expected(cursor, what, hint);
  if (!isKeyword && !isInvalidToken(token)) {
    return { kind: 'name', start: cursor.end, end: cursor.end, text: '' };
  }
  cursor.advance();
  return { kind: 'name', start: token.start, end: token.end, text: '' };
}

/** Reads items up to the end of the parenthesis or statement, and stops at any that it cannot. */
export function several<T>(cursor: Cursor, item: (cursor: Cursor) => T): T[] {
  const items: T[] = [];
  while (!cursor.atEnd && !cursor.at('do')) {
    const { token } = cursor;
    if (token.startsLine && isStatementKeyword(token)) break;
    const read = item(cursor);
    if (cursor.token === token) break;
    items.push(read);
  }
  return items;
}

const NONE: readonly never[] = [];

/** An array that has grown keeps room for some 16 more, which would triple the size of a tree. */
export function compact<T>(items: readonly T[]): readonly T[] {
  return items.length === 0 ? NONE : items.slice();
}

export function names(cursor: Cursor): Name[] {
  return several(cursor, name).filter(isPresent);
}

export function isPresent({ text }: Name): boolean {
  return text !== '';
}

export function path(cursor: Cursor, what = 'a name'): Path {
  if (!cursor.atForm(':')) {
    const only = name(cursor, what, 'write a name, or a path such as `(: geo shapes)`');
    return { kind: 'path', start: only.start, end: only.end, names: [only] };
  }
  const { start } = cursor.advance();
  cursor.advance();
  const parts = [name(cursor), name(cursor), ...names(cursor)];
  return { kind: 'path', start, end: close(cursor), names: parts };
}

const PYTHON_CONSTANTS = new Map([
  ['True', 'true'],
  ['False', 'false'],
  ['None', 'null'],
]);

/** The value in a declaration. */
export function constant(cursor: Cursor): Literal | null {
  if (isConstant(cursor.token)) return literal(cursor);
  const meant = PYTHON_CONSTANTS.get(cursor.textOf(cursor.token));
  if (meant !== undefined) {
    cursor.report({
      span: cursor.token,
      message: `${quoted(cursor.textOf(cursor.token))} is not a constant`,
      hint: `write \`${meant}\``,
      fixes: replacement(`Change to \`${meant}\``, cursor.token, meant),
    });
  }
  const hint =
    'only a number, a string, `true`, `false` or `null` fits; `set` any other value later';
  expected(cursor, 'a constant', hint);
  return null;
}

export function declaration(cursor: Cursor): Declaration {
  if (!cursor.atForm('=')) {
    const declared = name(cursor, 'a name', 'write `x`, or `(= x 0)` to give it a value');
    const { start, end } = declared;
    return { kind: 'declaration', start, end, name: declared, value: null };
  }
  const { start } = cursor.advance();
  cursor.advance();
  const declared = name(cursor);
  const value = constant(cursor);
  return { kind: 'declaration', start, end: close(cursor), name: declared, value };
}

export function declarations(cursor: Cursor): Declaration[] {
  return several(cursor, declaration).filter((declared) => isPresent(declared.name));
}

/** What is inside `(word …)`, or nothing if that is not next. */
export function section<T>(cursor: Cursor, word: string, read: (cursor: Cursor) => T[]): T[] {
  if (!cursor.atForm(word)) return [];
  cursor.advance();
  cursor.advance();
  const items = read(cursor);
  close(cursor);
  return items;
}
