/**
 * Strings count by code point, and JavaScript's by UTF-16 unit. So a string has one of two forms:
 *
 *   a JavaScript string    it has no character beyond U+FFFF, and is indexed as the host does it
 *   a `Rope`               it has such a character, or it is long and was made by appending
 *
 * Both have their `length` in code points. Library code takes the text out with `needString`, and
 * passes any text that may hold a wide character through `toStr` before a program gets it.
 */
import { isLowSurrogate } from '../../text/source';
import { flattened } from '../../text/text-builder';
import type { Scalar } from '../code/scalars';

export type Str = string | Rope;

/** From this length on, appending gives a rope. A shorter string has just one form. */
export const LONG_STRING = 4096;

const SHORT_PIECE = 128;
const LONGEST_WITHOUT_OFFSETS = 32;
const LONGEST_SCANNED = 12;
const SURROGATE = /[\ud800-\udfff]/;

/**
 * The host appends to a string for nothing, but copies all of it at the next look inside. A rope is
 * a chain of pieces, each at most half as long as the one before, so that a look copies only what
 * is new. Its text never changes, though its pieces may be joined.
 */
export class Rope {
  /** Where each code point of a wide piece starts, and then its end, all plus the first entry. */
  private offsets: Uint32Array | null = null;
  private reads = 0;

  constructor(
    private before: Rope | null,
    private piece: string,
    readonly length: number,
    /** Its length as the host counts. */
    readonly units: number,
  ) {}

  get isWide(): boolean {
    return this.units !== this.length;
  }

  toString(): string {
    if (this.before !== null) {
      for (let link: Rope | null = this.before; link !== null; link = link.before) {
        this.piece = link.piece + this.piece;
      }
      this.before = this.offsets = null;
    }
    return this.piece;
  }

  /** The tail is not empty. */
  append(tail: Str): Rope {
    const text = textOf(tail);
    const length = this.length + tail.length;
    const units = this.units + text.length;
    // The host refuses a string that is too long, and so must be asked for the whole.
    if (units > 2 ** 28) return new Rope(null, this.toString() + text, length, units);
    if (this.piece.length < SHORT_PIECE)
      return new Rope(this.before, this.piece + text, length, units);
    return new Rope(this.balanced(), text, length, units);
  }

  /** The count is above zero. */
  repeat(count: number): Str {
    const text = this.toString().repeat(count);
    return this.isWide ? new Rope(null, text, this.length * count, text.length) : text;
  }

  /** The index must lie within the string. */
  at(index: number): Str {
    return this.before === null && !this.isWide ? this.piece[index] : this.slice(index, index + 1);
  }

  /** The bounds must lie within the string. */
  slice(start: number, end: number): Str {
    if (start >= end) return '';
    // One that is read this often is no longer growing, and is quicker to read in one piece.
    if (++this.reads > this.length >> 4) this.toString();
    const text = this.textBetween(start, end);
    if (text.length === end - start) return text;
    const part = new Rope(null, text, end - start, text.length);
    if (this.before === null && text.length > LONGEST_WITHOUT_OFFSETS) {
      part.offsets = this.offsets!.subarray(start, end + 1);
    }
    return part;
  }

  /** The index of the code point at a UTF-16 offset. */
  indexAt(offset: number): number {
    this.toString();
    let low = offset >> 1;
    for (let high = Math.min(offset, this.length); low < high;) {
      const middle = (low + high) >> 1;
      if (this.offsetInPiece(middle) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private balanced(): Rope {
    let { before, piece } = this;
    if (piece.length < LONG_STRING) flattened(piece);
    for (; before !== null && before.piece.length < 2 * piece.length; before = before.before) {
      piece = before.piece + piece;
    }
    return before === this.before ? this : new Rope(before, piece, this.length, this.units);
  }

  private textBetween(start: number, end: number): string {
    const { before } = this;
    const first = before === null ? 0 : before.length;
    if (end <= first) return before!.textBetween(start, end);
    const from = this.offsetInPiece(Math.max(start - first, 0));
    const own = this.piece.slice(from, this.offsetInPiece(end - first));
    return start < first ? before!.textBetween(start, first) + own : own;
  }

  private offsetInPiece(index: number): number {
    const { piece, before } = this;
    const count = this.length - (before === null ? 0 : before.length);
    if (count === piece.length) return index;
    if (piece.length > LONGEST_WITHOUT_OFFSETS) {
      const offsets = (this.offsets ??= offsetsOf(piece, count));
      return offsets[index] - offsets[0];
    }
    let offset = 0;
    for (let left = index; left > 0; left--) offset += widthAt(piece, offset);
    return offset;
  }
}

/** How many units the character at an offset takes. */
export function widthAt(text: string, offset: number): 1 | 2 {
  return offset + 1 < text.length && isLowSurrogate(text.charCodeAt(offset + 1)) ? 2 : 1;
}

function offsetsOf(text: string, count: number): Uint32Array {
  const offsets = new Uint32Array(count + 1);
  for (let at = 0; at < count; at++) offsets[at + 1] = offsets[at] + widthAt(text, offsets[at]);
  return offsets;
}

/** The host answers at once for text that is all Latin-1, but takes a while to be asked. */
function hasSurrogate(text: string): boolean {
  if (text.length > LONGEST_SCANNED) return SURROGATE.test(text);
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) >> 11 === 0x1b) return true;
  return false;
}

/** Any text as a value. */
export function toStr(text: string): Str {
  if (!hasSurrogate(text)) return text;
  let length = 0;
  for (let offset = 0; offset < text.length; offset += widthAt(text, offset)) length++;
  return new Rope(null, text, length, text.length);
}

/** A literal as a value. */
export function fromScalar<T extends Scalar>(scalar: T): T | Str {
  return typeof scalar === 'string' ? toStr(scalar) : scalar;
}

export function textOf(value: Str): string {
  return typeof value === 'string' ? value : value.toString();
}

export function isStr(value: unknown): value is Str {
  return typeof value === 'string' || value instanceof Rope;
}

export function isWide(value: Str): boolean {
  return typeof value !== 'string' && value.isWide;
}

export function concat(a: Str, b: Str): Str {
  if (typeof a === 'string' && typeof b === 'string' && a.length < LONG_STRING) return a + b;
  if (a === '' || b === '') return a === '' ? b : a;
  return (typeof a === 'string' ? new Rope(null, a, a.length, a.length) : a).append(b);
}

export function areSameStr(a: Str, b: Str): boolean {
  return a.length === b.length && textOf(a) === textOf(b);
}

/** By code point, where the host would put a wide character before U+E000. */
export function compareStrings(a: Str, b: Str): number {
  const left = textOf(a);
  const right = textOf(b);
  if (left === right) return 0;
  if (!isWide(a) && !isWide(b)) return left < right ? -1 : 1;
  let at = 0;
  while (left.charCodeAt(at) === right.charCodeAt(at)) at++;
  return (left.codePointAt(at) ?? -1) - (right.codePointAt(at) ?? -1);
}
