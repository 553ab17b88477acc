import { isNumeric, scalarRepr } from '../../../code/scalars';
import { fail } from '../../../runtime/exceptions';
import { less } from '../../../runtime/ordering';
import { isStr, textOf } from '../../../runtime/strings';
import { Dict } from '../../../runtime/tables';
import { aType } from '../../../runtime/type-name';
import { sequenceItems, type Value } from '../../../runtime/values';
import { AsciiBuilder } from './ascii-builder';
import { checkJsonDepth, refuseCycle } from './errors';
import { BACKSLASH, CLOSE_DICT, CLOSE_LIST, OPEN_DICT, OPEN_LIST, QUOTE } from './marks';

export interface Style {
  /** Null keeps all on one line. */
  readonly indent: string | null;
  readonly comma: string;
  readonly colon: string;
  readonly sortsKeys: boolean;
  readonly isAscii: boolean;
}

/** From this length on, the host is quicker to quote a string. */
const LONG_TEXT = 200;
const BEYOND_ASCII = /[\x7f-\uffff]/;

/** How each character up to the backslash is written. */
const SPELLINGS = Array.from({ length: BACKSLASH + 1 }, (_, code) =>
  JSON.stringify(String.fromCharCode(code)).slice(1, -1),
);

function atomText(value: Value, role: string): string {
  if (value === null || typeof value === 'boolean') return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  return isNumeric(value)
    ? scalarRepr(value)
    : fail('TypeError', `${aType(value)} cannot be ${role}`);
}

function keyText(key: Value): string {
  return isStr(key) ? textOf(key) : atomText(key, 'a key in JSON');
}

export class JsonWriter {
  private readonly out = new AsciiBuilder();
  private readonly around: Value[] = [];

  constructor(private readonly style: Style) {}

  text(value: Value): string {
    this.value(value);
    return this.out.finish();
  }

  private value(value: Value): void {
    if (typeof value === 'string') return this.string(value);
    if (typeof value === 'number' && value >= 0 && (value | 0) === value) {
      return this.out.addDigits(value | 0);
    }
    if (typeof value === 'object') {
      if (value instanceof Dict) return this.dict(value);
      const items = sequenceItems(value);
      if (items) return this.list(value, items);
      if (isStr(value)) return this.string(textOf(value));
    }
    this.out.add(atomText(value, 'written as JSON'));
  }

  private string(text: string): void {
    if (text.length >= LONG_TEXT || !this.out.addQuoted(text)) this.unusualString(text);
  }

  private unusualString(text: string): void {
    const { out } = this;
    const { isAscii } = this.style;
    if (text.length >= LONG_TEXT && !(isAscii && BEYOND_ASCII.test(text))) {
      return out.addAtOnce(JSON.stringify(text));
    }
    out.addCode(QUOTE);
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 0x20 || code === QUOTE || code === BACKSLASH) out.add(SPELLINGS[code]);
      else if (code < 0x7f) out.addCode(code);
      else if (isAscii) out.add(`\\u${code.toString(16).padStart(4, '0')}`);
      else return out.addAtOnce(JSON.stringify(text.slice(at)).slice(1));
    }
    out.addCode(QUOTE);
  }

  private list(container: Value, items: readonly Value[]): void {
    this.open(container, OPEN_LIST);
    for (let at = 0; at < items.length; at++) {
      this.startItem(at === 0);
      this.value(items[at]);
    }
    this.close(CLOSE_LIST, items.length);
  }

  private dict(given: Dict): void {
    this.open(given, OPEN_DICT);
    const dict = this.style.sortsKeys ? sortedByKey(given) : given;
    const first = dict.placeFrom(0);
    for (let at = first; at >= 0; at = dict.placeFrom(at + 2)) {
      this.startItem(at === first);
      this.string(keyText(dict.keyAt(at)));
      this.out.add(this.style.colon);
      this.value(dict.valueAt(at));
    }
    this.close(CLOSE_DICT, dict.size);
  }

  private open(container: Value, mark: number): void {
    const { around } = this;
    for (let at = 0; at < around.length; at++) if (around[at] === container) refuseCycle();
    checkJsonDepth(around.push(container));
    this.out.addCode(mark);
  }

  private startItem(isFirst: boolean): void {
    if (!isFirst) this.out.add(this.style.comma);
    this.margin();
  }

  private close(mark: number, itemCount: number): void {
    this.around.pop();
    if (itemCount > 0) this.margin();
    this.out.addCode(mark);
  }

  private margin(): void {
    const { indent } = this.style;
    if (indent === null) return;
    this.out.add('\n');
    for (let depth = this.around.length; depth > 0; depth--) this.out.add(indent);
  }
}

function sortedByKey(dict: Dict): Dict {
  const entries = dict.list((key, value) => ({ key, value, text: keyText(key) }));
  const sorted = new Dict();
  // A key that has a text is an atom, so no comparison waits for the user's code.
  entries.sort((a, b) => (less(a.key, b.key) ? -1 : 1));
  for (const { key, value } of entries) sorted.add(key, value);
  return sorted;
}
