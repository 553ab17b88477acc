import { admit } from '../code-points';
import { fail } from '../exceptions';
import { checkStringLength } from '../limits';
import { isInt, isNumeric, scalarRepr, toFloat, toInt } from '../scalars';
import { Dict } from '../tables';
import { aType, needString } from '../type-name';
import { sequenceItems, type Value } from '../values';
import type { Definitions } from './definitions';

/** As in Python, and well within the host's stack. */
const MAX_DEPTH = 1000;

const WORDS: ReadonlyMap<string, Value> = new Map<string, Value>([
  ['null', null],
  ['true', true],
  ['false', false],
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
]);

function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) fail('RecursionError', `JSON is nested at most ${MAX_DEPTH} deep`);
}

function quote(text: string): string {
  return JSON.stringify(text).replace(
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

function keyText(key: Value): string {
  return quote(typeof key === 'string' ? key : atomText(key, 'a key in JSON'));
}

function dump(value: Value, indent: string | null, around: Set<Value>): string {
  if (typeof value === 'string') return quote(value);
  const items = sequenceItems(value);
  if (!items && !(value instanceof Dict)) return atomText(value, 'written as JSON');
  if (around.has(value))
    fail('ValueError', 'a container that holds itself cannot be written as JSON');

  checkDepth(around.add(value).size);
  const parts: string[] = [];
  if (items) for (const item of items) parts.push(dump(item, indent, around));
  else
    for (const [key, item] of (value as Dict).entries())
      parts.push(`${keyText(key)}: ${dump(item, indent, around)}`);
  around.delete(value);

  const [open, close] = items ? '[]' : '{}';
  if (indent === null || parts.length === 0) return open + parts.join(', ') + close;
  const margin = `\n${indent.repeat(around.size)}`;
  return open + margin + indent + parts.join(`,${margin}${indent}`) + margin + close;
}

function dumps([value]: Value[], [indent]: Value[]): string {
  const unit = isInt(indent) ? ' '.repeat(Math.max(0, checkStringLength(indent))) : indent;
  return dump(
    value,
    unit === null ? null : needString(unit, 'an indent that is no int'),
    new Set(),
  );
}

/** The host's parser would lose big ints, the difference of 1.0 from 1, and the order of keys. */
class JsonReader {
  private at = 0;

  constructor(private readonly text: string) {}

  document(): Value {
    const value = this.value(0);
    if (this.peek() !== undefined) this.expected('the end');
    return value;
  }

  private value(depth: number): Value {
    const first = this.peek();
    if (first === '"') return this.string();
    if (first === '[' || first === '{') {
      checkDepth(depth + 1);
      return first === '[' ? this.list(depth + 1) : this.dict(depth + 1);
    }
    const word = this.match(/null|true|false|NaN|-?Infinity/y);
    if (word !== null) return WORDS.get(word)!;
    const number =
      this.match(/-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y) ?? this.expected('a value');
    if (/[.eE]/.test(number)) return toFloat(Number(number));
    return number.length < 16 ? Number(number) + 0 : toInt(BigInt(number));
  }

  private list(depth: number): Value[] {
    const items: Value[] = [];
    for (let more = this.open(']'); more; more = this.separator(']')) items.push(this.value(depth));
    return items;
  }

  private dict(depth: number): Dict {
    const dict = new Dict();
    for (let more = this.open('}'); more; more = this.separator('}')) {
      const key = this.peek() === '"' ? this.string() : this.expected('a key in double quotes');
      if (!this.take(':')) this.expected('a colon');
      dict.set(key, this.value(depth));
    }
    return dict;
  }

  private open(closer: string): boolean {
    this.at++;
    return !this.take(closer);
  }

  private separator(closer: string): boolean {
    return this.take(',') || (!this.take(closer) && this.expected(`a comma or ${closer}`));
  }

  private string(): string {
    const start = this.at++;
    // eslint-disable-next-line no-control-regex -- JSON bars them from strings
    while (this.match(/[^"\\\x00-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y) !== null);
    if (this.text[this.at] !== '"') this.expected('a closing quote or a valid escape');
    const text: string = JSON.parse(this.text.slice(start, ++this.at));
    if (/\p{Surrogate}/u.test(text)) fail('ValueError', 'the JSON holds half of a surrogate pair');
    return admit(text);
  }

  private peek(): string | undefined {
    while (this.at < this.text.length && ' \t\n\r'.includes(this.text[this.at])) this.at++;
    return this.text[this.at];
  }

  private take(mark: string): boolean {
    const isNext = this.peek() === mark;
    if (isNext) this.at++;
    return isNext;
  }

  private match(pattern: RegExp): string | null {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return null;
    return this.text.slice(this.at, (this.at = pattern.lastIndex));
  }

  private expected(what: string): never {
    const lines = this.text.slice(0, this.at).split('\n');
    const column = [...lines[lines.length - 1]].length + 1;
    return fail(
      'ValueError',
      `expected ${what} at line ${lines.length}, column ${column} of the JSON`,
    );
  }
}

export const JSON_MODULE: Definitions = {
  dumps,
  loads: (text: Value) => new JsonReader(needString(text, 'the argument of loads')).document(),
};
