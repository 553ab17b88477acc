/** Text files as people really save them, and how to write them back the same way. */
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

export const DEFAULT_FORMAT: TextFormat = {
  encoding: 'utf-8',
  byteOrderMark: false,
  lineEnd: '\n',
};

const MARK = '\ufeff';
const SAMPLE_BYTES = 4096;
const NOT_UTF8 = 'this file is not valid UTF-8, so it was read as Windows-1252';

/** Bytes 0x80 to 0x9f. The five that have no character stand for themselves, so none is lost. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Null if the bytes are not text. */
export function decodeText(bytes: Uint8Array): DecodedText | null {
  const { encoding, text: marked } = decodeCharacters(bytes);
  if (looksBinary(marked)) return null;
  const byteOrderMark = marked.startsWith(MARK);
  const text = byteOrderMark ? marked.slice(1) : marked;
  return {
    text: normalizeLineEnds(text),
    format: { encoding, byteOrderMark, ...lineEndsOf(text) },
    warning: encoding === 'windows-1252' ? NOT_UTF8 : null,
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
  if (format.encoding === 'windows-1252') return Uint8Array.from(lines, windows1252Byte);
  const marked = format.byteOrderMark ? MARK + lines : lines;
  if (format.encoding === 'utf-8') return new TextEncoder().encode(marked);
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let at = 0; at < marked.length; at++) {
    view.setUint16(at * 2, marked.charCodeAt(at), format.encoding === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}

/** The encoding that the first bytes point to, if it is UTF-16. */
export function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length % 2 !== 0) return null;
  // Spaces, line ends and punctuation put their zero on the same side in any script.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) zeros[at % 2]++;
  const [even, odd] = zeros;
  // A stray zero or two is no sign, unless the file is hardly longer than that.
  const enough = Math.min(sample.length / 4, Math.max(3, sample.length / 64));
  if (Math.max(even, odd) < enough) return null;
  if (odd > even * 2) return 'utf-16le';
  return even > odd * 2 ? 'utf-16be' : null;
}

function decodeCharacters(bytes: Uint8Array): { encoding: Encoding; text: string } {
  const utf16 = detectUtf16(bytes);
  if (utf16 !== null) return { encoding: utf16, text: decodeUtf16(bytes, utf16 === 'utf-16le') };
  try {
    const text = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true }).decode(bytes);
    return { encoding: 'utf-8', text };
  } catch {
    return { encoding: 'windows-1252', text: decodeWindows1252(bytes) };
  }
}

function decodeUtf16(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(bytes.length >> 1);
  for (let at = 0; at < units.length; at++) units[at] = view.getUint16(at * 2, littleEndian);
  return fromCodeUnits(units) + (bytes.length % 2 === 0 ? '' : '\ufffd');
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

function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  const argumentLimit = 8192;
  let text = '';
  for (let at = 0; at < units.length; at += argumentLimit) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(at, at + argumentLimit));
  }
  return text;
}

/** One stray control character does not make a file binary; a good share of them does. */
function looksBinary(text: string): boolean {
  const length = Math.min(text.length, SAMPLE_BYTES);
  let controls = 0;
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x09 || (code > 0x0d && code < 0x1a)) controls++;
  }
  return controls > Math.max(2, length / 50);
}

function lineEndsOf(text: string): Pick<TextFormat, 'lineEnd' | 'mixedText'> {
  if (!text.includes('\r')) return { lineEnd: '\n' };
  const counts = { '\n': 0, '\r\n': 0, '\r': 0 };
  for (const [lineEnd] of text.matchAll(/\r\n?|\n/g)) counts[lineEnd as LineEnd]++;
  const used = LINE_ENDS.filter((each) => counts[each] > 0);
  const lineEnd = used.reduce((best, other) => (counts[other] > counts[best] ? other : best));
  return used.length > 1 ? { lineEnd, mixedText: text } : { lineEnd };
}
