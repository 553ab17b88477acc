import { checkItemCount } from '../../../runtime/limits';
import { parseDigits } from '../../../runtime/numbers';
import { toStr, type Str } from '../../../runtime/strings';
import { toFloat, toInt } from '../../../code/scalars';
import { Dict } from '../../../runtime/tables';
import type { Value } from '../../../runtime/values';
import { checkJsonDepth, refuseText } from './errors';

const WORDS: readonly (readonly [string, Value])[] = [
  ['null', null],
  ['true', true],
  ['false', false],
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
];

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const ZERO = 0x30;
/** So many digits are always a small int. */
const MOST_SMALL_DIGITS = 15;

/** The host's parser would lose big ints, the difference of 1.0 from 1, and the order of keys. */
export class JsonReader {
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
      checkJsonDepth(depth + 1);
      return first === '[' ? this.list(depth + 1) : this.dict(depth + 1);
    }
    const small = this.smallInt();
    if (small !== null) return small;
    const number = this.match(/-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y);
    if (number === null) return this.word();
    return /[.eE]/.test(number) ? toFloat(Number(number)) : toInt(parseDigits(number));
  }

  /** The commonest numbers, without a pattern. Null, and nothing is taken, for all else. */
  private smallInt(): number | null {
    const { text } = this;
    const isNegative = text[this.at] === '-';
    const start = this.at + Number(isNegative);
    let end = start;
    let size = 0;
    for (let digit; (digit = this.codeAt(end) - ZERO) >= 0 && digit <= 9; end++) {
      size = size * 10 + digit;
    }
    const count = end - start;
    if (count === 0 || count > MOST_SMALL_DIGITS || (count > 1 && text[start] === '0')) return null;
    if (text[end] === '.' || text[end] === 'e' || text[end] === 'E') return null;
    this.at = end;
    return isNegative ? 0 - size : size;
  }

  private word(): Value {
    for (const [spelling, value] of WORDS) {
      if (!this.text.startsWith(spelling, this.at)) continue;
      this.at += spelling.length;
      return value;
    }
    return this.expected('a value');
  }

  private list(depth: number): Value[] {
    const items: Value[] = [];
    for (let more = this.open(']'); more; more = this.separator(']'))
      checkItemCount(items.push(this.value(depth)));
    // The copy has no spare room.
    return items.slice();
  }

  private dict(depth: number): Dict {
    const parts: Value[] = [];
    for (let more = this.open('}'); more; more = this.separator('}')) {
      const key = this.peek() === '"' ? this.string() : this.expected('a key in double quotes');
      if (!this.take(':')) this.expected('a colon');
      checkItemCount(parts.push(key, this.value(depth)));
    }
    return Dict.of(parts);
  }

  private open(closer: string): boolean {
    this.at++;
    return !this.take(closer);
  }

  private separator(closer: string): boolean {
    return this.take(',') || (!this.take(closer) && this.expected(`a comma or ${closer}`));
  }

  private string(): Str {
    let end = this.at + 1;
    let code = this.codeAt(end);
    while (code >= 0x20 && code < 0xd800 && code !== QUOTE && code !== BACKSLASH)
      code = this.codeAt(++end);
    if (code !== QUOTE) return this.unusualString();
    return this.text.slice(this.at + 1, (this.at = end + 1) - 1);
  }

  /** One with an escape or a character that may be half of another, or a broken one. */
  private unusualString(): Str {
    const start = this.at++;
    // eslint-disable-next-line no-control-regex -- JSON bars them from strings
    while (this.match(/[^"\\\x00-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y) !== null);
    if (this.text[this.at] !== '"') this.refuseString(start);
    const text: string = JSON.parse(this.text.slice(start, ++this.at));
    if (/\p{Surrogate}/u.test(text))
      refuseText(this.text, start, 'a string holds half of a surrogate pair');
    return toStr(text);
  }

  /** The places are those that Python names. */
  private refuseString(start: number): never {
    const { text, at } = this;
    const isEscape = text[at] === '\\';
    if (at + Number(isEscape) >= text.length)
      refuseText(text, start, 'a string is never closed; it starts');
    if (!isEscape) refuseText(text, at, 'a string holds a line break or another control character');
    return refuseText(text, text[at + 1] === 'u' ? at + 1 : at, 'there is an invalid escape');
  }

  private peek(): string | undefined {
    for (let code; (code = this.codeAt(this.at)) >= 0; this.at++) {
      if (code !== 0x20 && code !== 0x0a && code !== 0x09 && code !== 0x0d)
        return this.text[this.at];
    }
    return undefined;
  }

  /** −1 past the end, where the host's own answer would slow every other read. */
  private codeAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : -1;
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
    return refuseText(this.text, this.at, `expected ${what}`);
  }
}
