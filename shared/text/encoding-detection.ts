/** Guesses, from the bytes alone, in which encoding a text was saved. */

export type Utf16 = 'utf-16le' | 'utf-16be';

/** How much of a file's start is looked at. */
export const SAMPLE_BYTES = 4096;

/** Nearly any text has one of these, but hardly one stands alone between two NULs of data. */
const SEPARATOR = /[\t\n\r "(),;]/;

/** The encoding that the first bytes point to, if it is UTF-16. */
export function detectUtf16(bytes: Uint8Array): Utf16 | null {
  return markOf(bytes) ?? sideOfZeros(bytes);
}

/**
 * The same for a program's data, which may hold NULs of its own, as what `find -print0` writes
 * does. Without a mark, it is UTF-16 only if it also reads as ordinary text in that encoding.
 */
export function detectUtf16InData(bytes: Uint8Array): Utf16 | null {
  const guess = detectUtf16(bytes);
  if (guess === null || markOf(bytes) !== null) return guess;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const text = decodeUtf16(sample, guess);
  if (text.length < 3 || countControls(text) > text.length / 50) return null;
  // Read as UTF-16, two characters of UTF-8 make one from U+2000 up, above all alphabets.
  const isAlphabetic = text.replace(/[\u2000-\uffff]/g, '').length >= (text.length * 2) / 3;
  const isSeparated = SEPARATOR.test(text);
  const isLikely = startsAsUtf8(sample) ? isAlphabetic && isSeparated : isAlphabetic || isSeparated;
  return isLikely ? guess : null;
}

/**
 * Whether bytes that are not valid UTF-8 are still meant as such, given what they decode to with
 * U+FFFD for each fault. Text in Windows-1252 rarely forms a character of UTF-8 by chance.
 */
export function isDamagedUtf8(bytes: Uint8Array, decoded: string): boolean {
  let faults = 0;
  let characters = 0;
  let isPlausible = false;
  for (let at = decoded.startsWith('\ufeff') ? 1 : 0; at < decoded.length; at++) {
    const code = decoded.charCodeAt(at);
    if (code === 0xfffd) {
      if (decoded.charCodeAt(at - 1) !== 0xfffd) faults++;
    } else if (code >= 0x80) {
      characters++;
      // Chance makes those in between, as the `ß“` of a German quotation does.
      isPlausible ||= code < 0x100 || code >= 0x800;
    }
  }
  if (characters > 0) return characters > faults || (characters === faults && isPlausible);
  return faults === 1 && endsInsideCharacter(bytes);
}

/** One stray control character does not make a file binary; a good share of them does. */
export function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  return countControls(sample) > Math.max(2, sample.length / 50);
}

export function decodeUtf16(bytes: Uint8Array, encoding: Utf16): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(bytes.length >> 1);
  const isLittleEndian = encoding === 'utf-16le';
  for (let at = 0; at < units.length; at++) units[at] = view.getUint16(at * 2, isLittleEndian);
  return fromCodeUnits(units) + (bytes.length % 2 === 0 ? '' : '\ufffd');
}

export function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  const argumentLimit = 8192;
  let text = '';
  for (let at = 0; at < units.length; at += argumentLimit) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(at, at + argumentLimit));
  }
  return text;
}

function markOf(bytes: Uint8Array): Utf16 | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : null;
}

/** Spaces, line ends and punctuation put their zero on the same side in any script. */
function sideOfZeros(bytes: Uint8Array): Utf16 | null {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1)) zeros[at % 2]++;
  const [even, odd] = zeros;
  // A stray zero or two is no sign, unless the file is hardly longer than that. An odd length
  // speaks against UTF-16, though the file may have been cut off.
  const usual = Math.min(sample.length / 4, Math.max(3, sample.length / 64));
  const enough = bytes.length % 2 === 0 ? usual : Math.max(usual, 8);
  if (Math.max(even, odd) < enough) return null;
  if (odd > even * 2) return 'utf-16le';
  return even > odd * 2 ? 'utf-16be' : null;
}

function startsAsUtf8(sample: Uint8Array): boolean {
  try {
    const mayEndInsideCharacter = sample.length === SAMPLE_BYTES;
    new TextDecoder('utf-8', { fatal: true }).decode(sample, { stream: mayEndInsideCharacter });
    return true;
  } catch {
    return false;
  }
}

/** A first byte alone is left out: it is more often the `é` of Windows-1252. */
function endsInsideCharacter(bytes: Uint8Array): boolean {
  return /([\xe0-\xf4]|[\xf0-\xf4][\x80-\xbf])[\x80-\xbf]$/.test(fromCodeUnits(bytes.subarray(-3)));
}

function countControls(text: string): number {
  let controls = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x09 || (code > 0x0d && code < 0x1a)) controls++;
  }
  return controls;
}
