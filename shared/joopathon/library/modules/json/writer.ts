import { replaceEach } from '../../../../text/text-builder';
import { isNumeric, scalarRepr } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import { less } from '../../../runtime/ordering';
import { isStr, textOf } from '../../../runtime/strings';
import { Dict } from '../../../runtime/tables';
import { aType } from '../../../runtime/type-name';
import { sequenceItems, type Value } from '../../../runtime/values';
import { checkJsonDepth, refuseCycle } from './errors';

export interface Style {
  /** Null keeps all on one line. */
  readonly indent: string | null;
  readonly comma: string;
  readonly colon: string;
  readonly sortsKeys: boolean;
  readonly isAscii: boolean;
}

const MOST_REMEMBERED_LABELS = 1000;

function needsNoEscape(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x20 || code >= 0x7f || code === 0x22 || code === 0x5c) return false;
  }
  return true;
}

function quote(text: string, isAscii: boolean): string {
  if (needsNoEscape(text)) return `"${text}"`;
  if (!isAscii) return JSON.stringify(text);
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

export class JsonWriter {
  private readonly around: Value[] = [];
  /** Records share their keys. */
  private readonly labels = new Map<Value, string>();

  constructor(private readonly style: Style) {}

  text(value: Value): string {
    if (isStr(value)) return quote(textOf(value), this.style.isAscii);
    const items = typeof value === 'object' ? sequenceItems(value) : null;
    if (!items && !(value instanceof Dict)) return atomText(value, 'written as JSON');
    if (this.around.includes(value)) refuseCycle();

    const depth = this.around.push(value);
    checkJsonDepth(depth);
    const separator = this.style.comma + this.margin(depth);
    const inside = items ? this.items(items, separator) : this.pairs(value as Dict, separator);
    this.around.pop();
    const framed = inside === '' ? '' : this.margin(depth) + inside + this.margin(depth - 1);
    return items ? `[${framed}]` : `{${framed}}`;
  }

  private margin(depth: number): string {
    const { indent } = this.style;
    return indent === null ? '' : `\n${indent.repeat(depth)}`;
  }

  private items(items: readonly Value[], separator: string): string {
    return items.map((item) => this.text(item)).join(separator);
  }

  private pairs(dict: Dict, separator: string): string {
    if (this.style.sortsKeys) return this.sortedPairs(dict).join(separator);
    let text = '';
    for (let at = dict.placeFrom(0); at >= 0; at = dict.placeFrom(at + 2)) {
      if (text !== '') text += separator;
      text += this.label(dict.keyAt(at)) + this.text(dict.valueAt(at));
    }
    return text;
  }

  private sortedPairs(dict: Dict): string[] {
    // A key that has a label is an atom, so no comparison waits for the user's code.
    return dict
      .list((key, value) => ({ key, value, label: this.label(key) }))
      .sort((a, b) => (less(a.key, b.key) ? -1 : 1))
      .map(({ label, value }) => label + this.text(value));
  }

  private label(key: Value): string {
    let label = this.labels.get(key);
    if (label !== undefined) return label;
    label =
      quote(isStr(key) ? textOf(key) : atomText(key, 'a key in JSON'), this.style.isAscii) +
      this.style.colon;
    if (this.labels.size < MOST_REMEMBERED_LABELS) this.labels.set(key, label);
    return label;
  }
}
