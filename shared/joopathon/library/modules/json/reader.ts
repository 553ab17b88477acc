import { MOST_EXACT_DIGITS, POWERS_OF_TEN } from '../../../runtime/decimal';
import { checkItemCount } from '../../../runtime/limits';
import { parseDigits } from '../../../runtime/numbers';
import { toStr, type Str } from '../../../runtime/strings';
import { toFloat, toInt } from '../../../code/scalars';
import { Dict } from '../../../runtime/tables';
import type { Value } from '../../../runtime/values';
import { checkJsonDepth, refuseText } from './errors';
import * as mark from './marks';
import { BEYOND_ASCII, codesOf } from './codes';

const WORDS: readonly { spelling: string; value: Value }[] = [
  { spelling: 'null', value: null },
  { spelling: 'true', value: true },
  { spelling: 'false', value: false },
  { spelling: 'NaN', value: NaN },
  { spelling: 'Infinity', value: Infinity },
  { spelling: '-Infinity', value: -Infinity },
];

/** What each letter stands for after a backslash, apart from `u`. */
const ESCAPES = new Map(
  Array.from('"\\/bfnrt', (letter) => [
    letter.charCodeAt(0),
    JSON.parse(`"\\${letter}"`) as string,
  ]),
);

/** From this length on, the host is quicker to read a string with escapes. */
const LONG_TEXT = 100;
const NO_KEYS: readonly string[] = [];

function isPlainCode(code: number): boolean {
  return code >= 0x20 && code <= BEYOND_ASCII && code !== mark.QUOTE && code !== mark.BACKSLASH;
}

function isWrittenAsItIs(key: Value): key is string {
  if (typeof key !== 'string' || key.length > LONG_TEXT) return false;
  for (let at = 0; at < key.length; at++) {
    const code = key.charCodeAt(at);
    if (code >= BEYOND_ASCII || !isPlainCode(code)) return false;
  }
  return true;
}

/** The host's parser would lose big ints, the difference of 1.0 from 1, and the order of keys. */
export class JsonReader {
  private at = 0;
  /** The items of all the containers that are open, so that each gets an array with no spare room. */
  private readonly stack: Value[] = [null];
  private top = 0;
  /** For each depth, the keys of a recent dict there. Records repeat them, and then share them. */
  private readonly usualKeys: (readonly string[])[] = [];

  private readonly codes: Uint8Array;

  constructor(private readonly text: string) {
    this.codes = codesOf(text);
  }

  document(): Value {
    const value = this.value(0);
    this.peek();
    if (this.at < this.text.length) this.expected('the end');
    return value;
  }

  private value(depth: number): Value {
    const first = this.peek();
    if (first === mark.QUOTE) return this.string();
    if (first === mark.OPEN_LIST) return this.list(depth + 1);
    if (first === mark.OPEN_DICT) return this.dict(depth + 1);
    return first > mark.COLON ? this.word() : (this.shortNumber() ?? this.anyNumber());
  }

  /** The commonest numbers, without a pattern. Null, and nothing is taken, for all else. */
  private shortNumber(): Value {
    const isNegative = this.codes[this.at] === mark.MINUS;
    const start = isNegative ? this.at + 1 : this.at;
    let end = start;
    let point = -1;
    let digits = 0;
    let code = this.codes[end];
    for (; ; code = this.codes[++end]) {
      if (code >= mark.ZERO && code <= mark.ZERO + 9) digits = digits * 10 + (code - mark.ZERO);
      else if (code === mark.POINT && point < 0) point = end;
      else break;
    }
    const wholeCount = (point < 0 ? end : point) - start;
    const hasLeadingZero = wholeCount > 1 && this.codes[start] === mark.ZERO;
    const hasExponent = code === 0x45 || code === 0x65;
    if (wholeCount === 0 || point === end - 1 || hasLeadingZero || hasExponent) return null;
    if (end - start > MOST_EXACT_DIGITS) return null;
    this.at = end;
    if (point < 0) return isNegative ? 0 - digits : digits;
    return toFloat((isNegative ? -digits : digits) / POWERS_OF_TEN[end - point - 1]);
  }

  private anyNumber(): Value {
    const number = this.match(/-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y);
    if (number === null) return this.word();
    return /[.eE]/.test(number) ? toFloat(Number(number)) : toInt(parseDigits(number));
  }

  private word(): Value {
    for (const { spelling, value } of WORDS) {
      if (!this.isAt(this.at, spelling)) continue;
      this.at += spelling.length;
      return value;
    }
    return this.expected('a value');
  }

  private list(depth: number): Value[] {
    const start = this.top;
    const closer = mark.CLOSE_LIST;
    for (let more = this.open(closer, depth); more; more = this.separator(closer)) {
      this.push(this.value(depth));
    }
    return this.popFrom(start);
  }

  private dict(depth: number): Dict {
    const start = this.top;
    const closer = mark.CLOSE_DICT;
    const usual = depth < this.usualKeys.length ? this.usualKeys[depth] : NO_KEYS;
    let count = 0;
    let isUsual = true;
    for (let more = this.open(closer, depth); more; more = this.separator(closer), count++) {
      if (this.peek() !== mark.QUOTE) this.expected('a key in double quotes');
      isUsual &&= count < usual.length && this.takeKey(usual[count]);
      this.push(isUsual ? usual[count] : this.string());
      if (!this.take(mark.COLON)) this.expected('a colon');
      this.push(this.value(depth));
    }
    const parts = this.popFrom(start);
    return isUsual ? Dict.ofRecord(parts) : this.unusualDict(parts, depth);
  }

  private unusualDict(parts: readonly Value[], depth: number): Dict {
    const dict = Dict.of(parts);
    const keys = dict.keys();
    while (this.usualKeys.length <= depth) this.usualKeys.push(NO_KEYS);
    if (keys.every(isWrittenAsItIs)) this.usualKeys[depth] = keys;
    return dict;
  }

  private takeKey(key: string): boolean {
    const end = this.at + 1 + key.length;
    if (!this.isAt(this.at + 1, key) || this.codes[end] !== mark.QUOTE) return false;
    this.at = end + 1;
    return true;
  }

  private push(value: Value): void {
    if (this.top === this.stack.length) checkItemCount(this.stack.push(null));
    this.stack[this.top++] = value;
  }

  private popFrom(start: number): Value[] {
    const items = this.stack.slice(start, this.top);
    this.top = start;
    return items;
  }

  private open(closer: number, depth: number): boolean {
    checkJsonDepth(depth);
    this.at++;
    return !this.take(closer);
  }

  private separator(closer: number): boolean {
    if (this.take(mark.COMMA)) return true;
    return !this.take(closer) && this.expected(`a comma or ${String.fromCharCode(closer)}`);
  }

  private string(): Str {
    let before = '';
    for (let from = this.at + 1, end = from; ; from = end += 2) {
      let code = this.codes[end];
      while (isPlainCode(code)) code = this.codes[++end];
      if (code === mark.QUOTE) {
        this.at = end + 1;
        return before + this.text.slice(from, end);
      }
      const escaped = code === mark.BACKSLASH && ESCAPES.get(this.codes[end + 1]);
      if (!escaped || before.length > LONG_TEXT) return this.unusualString();
      before += this.text.slice(from, end) + escaped;
    }
  }

  /** One with many escapes, a `\u` or a character that may be half of another, or a broken one. */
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

  /** The code of the next character that is no white space. */
  private peek(): number {
    let code = this.codes[this.at];
    while (code <= 0x20 && (code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d)) {
      code = this.codes[++this.at];
    }
    return code;
  }

  private isAt(start: number, word: string): boolean {
    for (let at = 0; at < word.length; at++) {
      if (this.codes[start + at] !== word.charCodeAt(at)) return false;
    }
    return true;
  }

  private take(code: number): boolean {
    const isNext = this.peek() === code;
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
