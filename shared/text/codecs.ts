/** Encodings that a program names. Nothing is guessed here, and the caller decides on each fault. */
import { encodeCharacters, WINDOWS_1252_EXTRAS } from './encoding';
import { fromCodeUnits, decodeUtf16, type Utf16 } from './encoding-detection';
import { replaceEach, TextBuilder } from './text-builder';

/** Gives the text that stands for bytes which mean nothing, or throws. */
export type OnBadBytes = (bytes: Uint8Array, textBefore: string) => string;

export interface Codec {
  /** How many of the bytes are left, once a character that they cut off is taken away. */
  wholeLength(bytes: Uint8Array): number;
  decode(bytes: Uint8Array, onFault: OnBadBytes): string;
  /** Finds each character that it cannot hold; null if it holds them all. */
  readonly lacking: RegExp | null;
  /** It must hold the text. UTF-8 is left as text, which a host encodes faster. */
  encode(text: string): string | Uint8Array;
}

export const UTF_8: Codec = {
  wholeLength(bytes) {
    for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
      if (bytes[at] < 0x80) break;
      if (bytes[at] >= 0xc0) return at + widthOfUtf8(bytes[at]) > bytes.length ? at : bytes.length;
    }
    return bytes.length;
  },
  decode(bytes, onFault) {
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    const text = decoder.decode(bytes);
    if (!text.includes('\ufffd')) return text;
    const parts = new TextBuilder();
    let done = 0;
    for (let at = 0; at < bytes.length;) {
      const end = at + soundLengthOfUtf8(bytes, at);
      if (end - at !== widthOfUtf8(bytes[at])) {
        const before = decoder.decode(bytes.subarray(done, at));
        parts.add(before + onFault(bytes.subarray(at, end), before));
        done = end;
      }
      at = end;
    }
    return parts.finish() + decoder.decode(bytes.subarray(done));
  },
  lacking: null,
  encode: (text) => text,
};

/** Zero for a byte that starts no character. */
function widthOfUtf8(first: number): number {
  if (first < 0xc2) return first < 0x80 ? 1 : 0;
  return first < 0xe0 ? 2 : first < 0xf0 ? 3 : first < 0xf5 ? 4 : 0;
}

/** The bytes from here that a character could start with, and at least one. */
function soundLengthOfUtf8(bytes: Uint8Array, at: number): number {
  const first = bytes[at];
  // These bounds rule out overlong forms, surrogates and what lies past U+10FFFF.
  let low = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
  let high = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
  let length = 1;
  for (; length < widthOfUtf8(first); length++, low = 0x80, high = 0xbf) {
    if (!(bytes[at + length] >= low && bytes[at + length] <= high)) break;
  }
  return length;
}

const LONE_SURROGATE = /[\ud800-\udfff]/gu;

function utf16(order: Utf16): Codec {
  const endsInHighSurrogate = (bytes: Uint8Array, end: number): boolean =>
    (bytes[order === 'utf-16le' ? end - 1 : end - 2] & 0xfc) === 0xd8;
  const wholeLength = (bytes: Uint8Array): number => {
    const even = bytes.length & ~1;
    return endsInHighSurrogate(bytes, even) ? even - 2 : even;
  };
  return {
    wholeLength,
    decode(bytes, onFault) {
      const end = wholeLength(bytes);
      const text = decodeUtf16(bytes.subarray(0, end), order);
      const mended = replaceEach(text, LONE_SURROGATE, (_, at) =>
        onFault(bytes.subarray(2 * at, 2 * at + 2), text.slice(0, at)),
      );
      return end === bytes.length ? mended : mended + onFault(bytes.subarray(end), mended);
    },
    lacking: null,
    encode: (text) => encodeCharacters(text, order),
  };
}

export const UTF_16_LE = utf16('utf-16le');
export const UTF_16_BE = utf16('utf-16be');

/** `unusual` finds the bytes that do not stand for the code point of their own number. */
function singleByte(
  unusual: RegExp | null,
  characterOf: (byte: number) => string | null,
  lacking: RegExp,
): Codec {
  return {
    wholeLength: (bytes) => bytes.length,
    decode(bytes, onFault) {
      const text = fromCodeUnits(bytes);
      const convert = (_: string, at: number): string =>
        characterOf(bytes[at]) ?? onFault(bytes.subarray(at, at + 1), text.slice(0, at));
      return unusual ? replaceEach(text, unusual, convert) : text;
    },
    lacking,
    encode: (text) =>
      unusual
        ? encodeCharacters(text, 'windows-1252')
        : Uint8Array.from(text, (character) => character.charCodeAt(0)),
  };
}

function extraOfWindows1252(byte: number): string | null {
  const extra = WINDOWS_1252_EXTRAS[byte - 0x80];
  return extra.charCodeAt(0) === byte ? null : extra;
}

export const ASCII = singleByte(/[\x80-\xff]/g, () => null, /[\x80-\u{10ffff}]/gu);
export const LATIN_1 = singleByte(null, () => null, /[\u0100-\u{10ffff}]/gu);
export const WINDOWS_1252 = singleByte(
  /[\x80-\x9f]/g,
  extraOfWindows1252,
  new RegExp(`[\\x80-\\x9f]|[^\\0-\\xff${WINDOWS_1252_EXTRAS}]`, 'gu'),
);
