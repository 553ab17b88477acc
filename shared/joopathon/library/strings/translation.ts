/** `translate`, and the tables that it takes. */
import { TextBuilder } from '../../../text/text-builder';
import { isInt } from '../../code/scalars';
import { fail, Raised, type Exit } from '../../runtime/exceptions';
import { getItem } from '../../runtime/items';
import { iterate } from '../../runtime/iteration';
import type { LibraryEntry } from '../../runtime/library-entry';
import { attempt, postpone, same, type Later } from '../../runtime/pending';
import { define } from '../../runtime/rows';
import { isStr, textOf, toStr, type Str } from '../../runtime/strings';
import { Dict } from '../../runtime/tables';
import { needString, wrongType } from '../../runtime/type-name';
import type { Value } from '../../runtime/values';
import { isVariant } from '../../runtime/variants';
import { Walk } from '../../runtime/walk';

function codesOf(text: Value): number[] {
  return Array.from(needString(text, 'each argument of maketrans'), (each) => each.codePointAt(0)!);
}

function codeOfKey(key: Value): Value {
  if (isInt(key)) return key;
  if (!isStr(key)) return wrongType('a key for maketrans', 'an int or a character', key);
  return key.length === 1 ? codesOf(key)[0] : fail('ValueError', 'a key must be one character');
}

function maketrans(from: Value, to?: Value, removed: Value = ''): Dict {
  const table = new Dict();
  if (to === undefined) {
    if (!(from instanceof Dict)) wrongType('a lone argument of maketrans', 'a dict', from);
    for (const [key, value] of from.entries()) table.set(codeOfKey(key), value);
    return table;
  }
  const [keys, values, dropped] = [from, to, removed].map(codesOf);
  if (keys.length !== values.length) fail('ValueError', 'the two strings must have one length');
  keys.forEach((key, at) => table.set(key, values[at]));
  for (const key of dropped) table.set(key, null);
  return table;
}

/** The table may be anything with items, even an object of the user's. */
class Translation extends Walk<Value | undefined, Str> {
  private readonly text = new TextBuilder();

  constructor(
    text: Str,
    private readonly table: Value,
  ) {
    super(iterate(text));
  }

  ask(character: Value): Later<Value | undefined> {
    const code = textOf(character as Str).codePointAt(0)!;
    if (this.table instanceof Dict && !isVariant(this.table)) return this.table.get(code);
    return attempt(postpone(getItem, this.table, code), same<Value | undefined>, keepCharacter);
  }

  take(replacement: Value | undefined, character: Value): boolean {
    if (replacement !== null) this.text.add(replacementText(replacement ?? character));
    return true;
  }

  finish(): Str {
    return toStr(this.text.finish());
  }
}

function keepCharacter(thrown: Raised | Exit): undefined {
  if (!(thrown instanceof Raised && thrown.is('LookupError'))) throw thrown;
}

function replacementText(value: Value): string {
  if (isStr(value)) return textOf(value);
  if (!isInt(value)) return wrongType('a value in the table', 'an int, a str or null', value);
  const isCharacter = (value >= 0 && value < 0xd800) || (value >= 0xe000 && value <= 0x10ffff);
  if (!isCharacter) fail('ValueError', `${value} is not the code of a character`);
  return String.fromCodePoint(Number(value));
}

function maketransRow(code: (...args: [Value, Value, Value, Value]) => Dict): LibraryEntry {
  const help =
    'A table for translate: from a dict, or from characters, their replacements and those to drop.';
  return define('(maketrans from [to] [dropped])', 'dict', 'pure', help, code);
}

export const maketransOfClass = (): LibraryEntry => maketransRow(maketrans);

export const translatingMethods = (): LibraryEntry[] => [
  maketransRow((_, from, to, removed) => maketrans(from, to, removed)),
  define(
    '(translate table)',
    'str',
    'pure',
    'With each character replaced by what the table has for its code.',
    (self: Str, table: Value) => new Translation(self, table),
  ),
];
