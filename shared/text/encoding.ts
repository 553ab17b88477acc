/** Text files as people really save them, and how to write them back the same way. */
import {
  decodeUtf16,
  detectUtf16,
  detectUtf16InData,
  fromCodeUnits,
  isDamagedUtf8,
  looksBinary,
  type Utf16,
} from './encoding-detection';
import { withLineEndsOf } from './line-ends';
import { normalizeLineEnds } from './source';

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'] as const;
export const LINE_ENDS = ['\n', '\r\n', '\r'] as const;

export type Encoding = (typeof ENCODINGS)[number];
export type LineEnd = (typeof LINE_ENDS)[number];

export interface TextFormat {
  readonly encoding: Encoding;
  readonly byteOrderMark: boolean;
  /** The most common one, in a file that mixes them. */
  readonly lineEnd: LineEnd;
  /** Only for a file that mixes them: its text as read, from which each line gets its end back. */
  readonly mixedText?: string;
}

export interface DecodedText {
  /** Without the mark. Every line end is `\n`. */
  readonly text: string;
  readonly format: TextFormat;
  /** What had to be guessed. */
  readonly warning: string | null;
}

interface Characters {
  readonly encoding: Encoding;
  /** With the mark, and the line ends as they were. */
  readonly text: string;
  readonly warning: string | null;
}

export const DEFAULT_FORMAT: TextFormat = {
  encoding: 'utf-8',
  byteOrderMark: false,
  lineEnd: '\n',
};

const MARK = '\ufeff';
const NOT_UTF8 = 'this file is not valid UTF-8, so it was read as Windows-1252';
const DAMAGED_UTF8 = 'this file has bytes that are not valid UTF-8, which were replaced by U+FFFD';

/** Bytes 0x80 to 0x9f. The five that have no character stand for themselves, so none is lost. */
export const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** For a file that people edit. Null if the bytes are not text. */
export function decodeText(bytes: Uint8Array): DecodedText | null {
  const characters = decodeCharacters(bytes, detectUtf16(bytes));
  return looksBinary(characters.text) ? null : asLines(characters);
}

/**
 * For what a program reads. It may have written that itself, so UTF-8 is text whatever control
 * characters it holds. Null if the bytes are not text.
 */
export function decodeData(bytes: Uint8Array, { mayBeUtf16 = true } = {}): DecodedText | null {
  const characters = decodeCharacters(bytes, mayBeUtf16 ? detectUtf16InData(bytes) : null);
  const isGuessed = characters.encoding === 'windows-1252';
  return isGuessed && looksBinary(characters.text) ? null : asLines(characters);
}

/** Whether writing the text back would lose bytes that could not be read. */
export function isDamaged({ warning }: DecodedText): boolean {
  return warning === DAMAGED_UTF8;
}

function asLines({ encoding, text: marked, warning }: Characters): DecodedText {
  const byteOrderMark = marked.startsWith(MARK);
  const text = byteOrderMark ? marked.slice(1) : marked;
  return {
    text: normalizeLineEnds(text),
    format: { encoding, byteOrderMark, ...lineEndsOf(text) },
    warning,
  };
}

export function isSameFormat(a: TextFormat, b: TextFormat): boolean {
  const parts = ['encoding', 'byteOrderMark', 'lineEnd', 'mixedText'] as const;
  return parts.every((part) => a[part] === b[part]);
}

/** The first character that the encoding cannot hold, or null if it holds them all. */
export function findUnencodable(text: string, encoding: Encoding): string | null {
  if (encoding !== 'windows-1252') return null;
  for (const character of text) {
    if (windows1252Byte(character) < 0) return character;
  }
  return null;
}

/** The text must fit the encoding: see `findUnencodable`. */
export function encodeText(text: string, format: TextFormat): Uint8Array {
  const { lineEnd, mixedText } = format;
  const plain = normalizeLineEnds(text);
  const lines = mixedText
    ? withLineEndsOf(mixedText, plain, lineEnd)
    : plain.replaceAll('\n', lineEnd);
  const hasMark = format.byteOrderMark && format.encoding !== 'windows-1252';
  return encodeCharacters(hasMark ? MARK + lines : lines, format.encoding);
}

/** Just as they are, with no mark and no change of line ends. They must fit the encoding. */
export function encodeCharacters(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'windows-1252') return Uint8Array.from(text, windows1252Byte);
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) {
    view.setUint16(at * 2, text.charCodeAt(at), encoding === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}

function decodeCharacters(bytes: Uint8Array, utf16: Utf16 | null): Characters {
  if (utf16 !== null) return { encoding: utf16, text: decodeUtf16(bytes, utf16), warning: null };
  try {
    const text = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true }).decode(bytes);
    return { encoding: 'utf-8', text, warning: null };
  } catch {
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    return isDamagedUtf8(bytes, text)
      ? { encoding: 'utf-8', text, warning: DAMAGED_UTF8 }
      : { encoding: 'windows-1252', text: decodeWindows1252(bytes), warning: NOT_UTF8 };
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  // A UTF-8 mark before other bytes is left over from an earlier save, and is no part of the text.
  return fromCodeUnits(bytes)
    .replace(/^\xef\xbb\xbf/, '')
    .replace(/[\x80-\x9f]/g, (extra) => WINDOWS_1252_EXTRAS[extra.charCodeAt(0) - 0x80]);
}

function windows1252Byte(character: string): number {
  const code = character.charCodeAt(0);
  if (code < 0x80 || (code >= 0xa0 && code <= 0xff)) return code;
  const extra = WINDOWS_1252_EXTRAS.indexOf(character);
  return extra < 0 ? -1 : 0x80 + extra;
}

function lineEndsOf(text: string): Pick<TextFormat, 'lineEnd' | 'mixedText'> {
  if (!text.includes('\r')) return { lineEnd: '\n' };
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 };
  for (const [lineEnd] of text.matchAll(/\r\n?|\n/g)) counts[lineEnd as LineEnd]++;
  const used = LINE_ENDS.filter((each) => counts[each] > 0);
  const lineEnd = used.reduce((best, other) => (counts[other] > counts[best] ? other : best));
  return used.length > 1 ? { lineEnd, mixedText: text } : { lineEnd };
}
