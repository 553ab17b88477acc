import { escapedCode, NUMERIC_ESCAPE, SIMPLE_ESCAPES } from '../../code/escapes';
import { toFloat, toInt, type Numeric } from '../../code/scalars';
import type { Span } from '../../../text/source';
import { isWhiteSpace } from '../../../text/white-space';
import { Category } from './token';

/** Any number of this many characters is exact as a double, in every base. */
const LONGEST_SMALL_INT = 15;

export function numberValue(written: string, category: Category): Numeric {
  if (category === Category.Float) return toFloat(Number(written));
  const isNegative = written[0] === '-';
  const digits = written.slice(isNegative ? 1 : 0, category === Category.Long ? -1 : undefined);
  if (digits.length > LONGEST_SMALL_INT)
    return toInt(isNegative ? -BigInt(digits) : BigInt(digits));
  // Subtracting from 0, unlike negating, never gives −0.
  return isNegative ? 0 - Number(digits) : Number(digits);
}

export interface StringLiteral {
  readonly end: number;
  readonly isClosed: boolean;
  readonly value: string;
  /** The first bad escape or bare `}`. */
  readonly fault: Span | null;
}

const NUMERIC_HERE = new RegExp(NUMERIC_ESCAPE, 'y');
const SPECIAL = /["\\}\n]/g;

/** Whether a string, with or without a prefix, starts at an offset. */
export function startsString(text: string, at: number): boolean {
  return text[at] === '"' || text.startsWith('$r"', at) || text.startsWith('$u"', at);
}

/** Reads the string that starts at an offset. One that is not closed ends with its line. */
export function readString(text: string, start: number): StringLiteral {
  const isRaw = text.startsWith('$r', start);
  let at = text.indexOf('"', start) + 1;
  let value = '';
  let fault: Span | null = null;
  for (;;) {
    SPECIAL.lastIndex = at;
    const stop = SPECIAL.test(text) ? SPECIAL.lastIndex - 1 : text.length;
    value += text.slice(at, stop);
    at = stop + 1;
    if (text[stop] === '"') return { end: at, isClosed: true, value, fault };
    if (text[stop] === '}') {
      fault ??= { start: stop, end: at };
    } else if (text[stop] !== '\\') {
      return { end: stop, isClosed: false, value, fault };
    } else if (isRaw) {
      value += text[at] === '"' || text[at] === '}' ? text[at++] : '\\';
    } else if (text[at] === '\n') {
      at = afterContinuation(text, at);
    } else {
      const escape = readEscape(text, at);
      if (escape.value === null) fault ??= { start: stop, end: escape.end };
      value += escape.value ?? '';
      at = escape.end;
    }
  }
}

/** Just past the quote that opens the next line; without one, still at the line end. */
function afterContinuation(text: string, lineEnd: number): number {
  let at = lineEnd + 1;
  while (text[at] !== '\n' && isWhiteSpace(text.charCodeAt(at))) at++;
  return text[at] === '"' ? at + 1 : lineEnd;
}

function readEscape(text: string, at: number): { value: string | null; end: number } {
  const simple = SIMPLE_ESCAPES[text[at]];
  if (simple !== undefined) return { value: simple, end: at + 1 };
  NUMERIC_HERE.lastIndex = at;
  const match = NUMERIC_HERE.exec(text);
  if (match === null) {
    const length = (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
    return { value: null, end: Math.min(at + length, text.length) };
  }
  const code = escapedCode(match[0]);
  const isCharacter = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return { value: isCharacter ? String.fromCodePoint(code) : null, end: at + match[0].length };
}
