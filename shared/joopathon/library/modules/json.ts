import { isInt } from '../../code/scalars';
import { fail } from '../../runtime/exceptions';
import { checkStringLength } from '../../runtime/limits';
import { andThen, mapLater, type Later } from '../../runtime/pending';
import { define, exception } from '../../runtime/rows';
import { isWide, toStr, type Str } from '../../runtime/strings';
import { isTrue } from '../../runtime/truth';
import { needString, wrongType } from '../../runtime/type-name';
import { sequenceItems, type Value } from '../../runtime/values';
import { DECODE_ERROR } from './json/errors';
import { JsonReader } from './json/reader';
import { substituted } from './json/substitution';
import { JsonWriter, type Style } from './json/writer';

export const notes = `
\`dump\` writes nothing unless the whole value can be written. Half of a surrogate pair is an error, since no str
can hold one.`;

function indentOf(indent: Value): string | null {
  if (isInt(indent)) return ' '.repeat(Math.max(0, checkStringLength(indent)));
  return indent === null ? null : needString(indent, 'an indent that is no int');
}

function separatorsOf(given: Value, isIndented: boolean): string[] {
  if (given === null) return [isIndented ? ',' : ', ', ': '];
  const pair = sequenceItems(given) ?? wrongType('separators', 'a tuple of two strings', given);
  if (pair.length !== 2) fail('ValueError', 'separators are two strings, as in (tuple "," ":")');
  return pair.map((separator) => needString(separator, 'a separator'));
}

function styleOf([sortsKeys, isAscii]: boolean[], indent: Value, separators: Value): Style {
  const [comma, colon] = separatorsOf(separators, indent !== null);
  return { indent: indentOf(indent), comma, colon, sortsKeys, isAscii };
}

function dumps(
  value: Value,
  indent: Value = null,
  sortKeys: Value = false,
  separators: Value = null,
  ensureAscii: Value = true,
  convert: Value = null,
): Later<Str> {
  const style = andThen(
    mapLater([sortKeys, ensureAscii], isTrue, null),
    styleOf,
    indent,
    separators,
  );
  return andThen(style, prepare, value, convert);
}

function prepare(style: Style, value: Value, convert: Value): Later<Str> {
  const plain = convert === null ? value : substituted(value, { convert, around: new Set() });
  return andThen(plain, write, style);
}

function write(value: Value, style: Style): Str {
  const text = new JsonWriter(style).text(value);
  const mayBeWide = !style.isAscii || isWide(toStr(style.indent + style.comma + style.colon));
  return mayBeWide ? toStr(text) : text;
}

function loads(text: Value): Value {
  return new JsonReader(needString(text, 'the argument of loads')).document();
}

export default [
  define(
    '(dumps obj= =indent =sort-keys =separators =ensure-ascii =default)',
    'str',
    'pure',
    'A value as JSON text. default is called for any part that JSON has no form for.',
    dumps,
  ),
  define('(loads s=)', 'any', 'pure', 'The value that JSON text stands for.', loads),
  exception(DECODE_ERROR, 'The text is not JSON. It is a ValueError.'),
];
