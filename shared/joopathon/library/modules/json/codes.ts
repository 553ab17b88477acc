/** A text as one byte for each unit, which the host reads several times as fast as a string. */

/** Stands for each unit beyond ASCII, up to the surrogates. */
export const BEYOND_ASCII = 0x80;
/** Stands for each unit from the surrogates on. */
const HIGH = 0x81;

const ENCODER = new TextEncoder();

/** The host is slow to make a typed array, so short texts take turns in this one. */
const SHARED = new Uint8Array(1 << 12);

/** A zero follows the last code. The result is good until the next call. */
export function codesOf(text: string): Uint8Array {
  const { length } = text;
  const codes = length < SHARED.length ? SHARED : new Uint8Array(length + 1);
  // Anything but ASCII takes more than a byte, so that not all of it fits.
  const isAscii =
    codes !== SHARED && ENCODER.encodeInto(text, codes.subarray(0, length)).read === length;
  for (let at = isAscii ? length : 0; at < length; at++) {
    const code = text.charCodeAt(at);
    codes[at] = code < BEYOND_ASCII ? code : code < 0xd800 ? BEYOND_ASCII : HIGH;
  }
  codes[length] = 0;
  return codes;
}
