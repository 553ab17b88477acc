import { isInt } from '../../code/scalars';
import { quoted } from '../problem';
import { Category, isLiteralToken, isNameToken, type Token } from '../lexer/token';
import type { EnumDefinition, EnumEntry, Literal, Name } from '../tree';
import { literal, name, several } from './atoms';
import type { Cursor } from './cursor';
import { entriesToEnd } from './doubts';
import { close, expected, usageHint } from './unexpected';

const KINDS_HINT = 'the entries are all names, all ints or all one-character strings';

export function enumDefinition(cursor: Cursor): EnumDefinition {
  const { start, word } = cursor.advance();
  const enumName = name(cursor, 'a name', usageHint(word));
  if (cursor.atEnd || cursor.at('do')) expected(cursor, 'an entry', usageHint(word));
  const isEntry = cursor.token.category === Category.Identifier ? isNameToken : isEntryToken;
  const entries = entriesToEnd(cursor, () => entry(cursor), isEntry)
    .filter((found) => found !== null)
    .filter((found, _, [first]) => fits(cursor, found, first));
  const keyword = word === 'enum' ? 'enum' : 'ienum';
  return { kind: 'enum', start, end: cursor.end, keyword, name: enumName, entries };
}

function isEntryToken(token: Token): boolean {
  return isNameToken(token) || isLiteralToken(token);
}

function fits(cursor: Cursor, entry: EnumEntry, first: EnumEntry): boolean {
  if (entry.kind === 'range' && entry.first.kind === 'name') {
    const message = 'a range in an enum is of ints or of characters';
    cursor.report({ span: entry, message, hint: 'list the names one by one' });
    return false;
  }
  if (kindOf(entry) === kindOf(first)) return true;
  cursor.report({
    span: entry,
    message: `this entry is ${kindOf(entry)}, but the first is ${kindOf(first)}`,
    hint: KINDS_HINT,
  });
  return false;
}

export function enumEntries(cursor: Cursor): EnumEntry[] {
  return several(cursor, entry).filter((found) => found !== null);
}

function entry(cursor: Cursor): EnumEntry | null {
  if (!cursor.atForm(':')) return single(cursor);
  const { start } = cursor.advance();
  cursor.advance();
  const first = single(cursor);
  const last = single(cursor);
  const end = close(cursor, 'a range is written `(: first last)`');
  if (first === null || last === null) return null;
  if (kindOf(first) === kindOf(last)) return { kind: 'range', start, end, first, last };
  const message = `this range starts with ${kindOf(first)}, but ends with ${kindOf(last)}`;
  cursor.report({ span: last, message, hint: KINDS_HINT });
  return null;
}

function single(cursor: Cursor): Name | Literal | null {
  if (!isLiteralToken(cursor.token)) {
    const found = name(cursor, 'an entry', KINDS_HINT);
    return found.text === '' ? null : found;
  }
  const found = literal(cursor);
  const { value } = found;
  if (isInt(value) || (typeof value === 'string' && /^.$/su.test(value))) return found;
  const message = `${quoted(cursor.textOf(found))} cannot be an entry of an enum`;
  cursor.report({ span: found, message, hint: KINDS_HINT });
  return null;
}

function kindOf(found: EnumEntry): string {
  if (found.kind === 'range') return kindOf(found.first);
  if (found.kind === 'name') return 'a name';
  return typeof found.value === 'string' ? 'a character' : 'an int';
}
