import { fail } from '../../runtime/exceptions';
import { checkStringLength } from '../../runtime/limits';
import { isInt, isNumeric, scalarRepr } from '../../code/scalars';
import { Dict } from '../../runtime/tables';
import { aType, needString } from '../../runtime/type-name';
import { sequenceItems, type Value } from '../../runtime/values';
import { define } from '../../runtime/rows';
import { isStr, isWide, textOf, toStr, type Str } from '../../runtime/strings';
import { checkJsonDepth, JsonReader } from './json/reader';
import { replaceEach } from '../../../text/text-builder';

const MOST_REMEMBERED_LABELS = 1000;

function needsNoEscape(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x20 || code >= 0x7f || code === 0x22 || code === 0x5c) return false;
  }
  return true;
}

function quote(text: string): string {
  if (needsNoEscape(text)) return `"${text}"`;
  return replaceEach(
    JSON.stringify(text),
    /[\x7f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function atomText(value: Value, role: string): string {
  if (value === null || typeof value === 'boolean') return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  return isNumeric(value)
    ? scalarRepr(value)
    : fail('TypeError', `${aType(value)} cannot be ${role}`);
}

class JsonWriter {
  private readonly around: Value[] = [];
  /** Records share their keys. */
  private readonly labels = new Map<Value, string>();

  constructor(private readonly indent: string | null) {}

  text(value: Value): string {
    if (isStr(value)) return quote(textOf(value));
    const items = typeof value === 'object' ? sequenceItems(value) : null;
    if (!items && !(value instanceof Dict)) return atomText(value, 'written as JSON');
    if (this.around.includes(value))
      fail('ValueError', 'a container that holds itself cannot be written as JSON');

    const depth = this.around.push(value);
    checkJsonDepth(depth);
    const separator = this.indent === null ? ', ' : `,${this.margin(depth)}`;
    const inside = items ? this.items(items, separator) : this.pairs(value as Dict, separator);
    this.around.pop();
    const framed = inside === '' ? '' : this.margin(depth) + inside + this.margin(depth - 1);
    return items ? `[${framed}]` : `{${framed}}`;
  }

  private margin(depth: number): string {
    return this.indent === null ? '' : `\n${this.indent.repeat(depth)}`;
  }

  private items(items: readonly Value[], separator: string): string {
    return items.map((item) => this.text(item)).join(separator);
  }

  private pairs(dict: Dict, separator: string): string {
    let text = '';
    for (let at = dict.placeFrom(0); at >= 0; at = dict.placeFrom(at + 2)) {
      if (text !== '') text += separator;
      text += this.label(dict.keyAt(at)) + this.text(dict.valueAt(at));
    }
    return text;
  }

  private label(key: Value): string {
    let label = this.labels.get(key);
    if (label !== undefined) return label;
    label = `${quote(isStr(key) ? textOf(key) : atomText(key, 'a key in JSON'))}: `;
    if (this.labels.size < MOST_REMEMBERED_LABELS) this.labels.set(key, label);
    return label;
  }
}

function dumps(value: Value, indent: Value = null): Str {
  const unit = isInt(indent) ? ' '.repeat(Math.max(0, checkStringLength(indent))) : indent;
  const writer = new JsonWriter(
    unit === null ? null : needString(unit, 'an indent that is no int'),
  );
  const text = writer.text(value);
  // All else is escaped to ASCII.
  return isStr(unit) && isWide(unit) ? toStr(text) : text;
}

function loads(text: Value): Value {
  return new JsonReader(needString(text, 'the argument of loads')).document();
}

export default [
  define('(dumps x =indent)', 'str', 'pure', 'A value as JSON text.', dumps),
  define('(loads text)', 'any', 'pure', 'The value that JSON text stands for.', loads),
];
