import { TextBuilder } from '../../../../text/text-builder';
import { BACKSLASH, QUOTE } from './marks';

const CAPACITY = 1 << 14;
const DECODER = new TextDecoder();

/** One builder works at a time, and has left nothing here once it has finished. */
const BYTES = new Uint8Array(CAPACITY);

/** Text from many tiny parts that are mostly ASCII. It makes no string for a part. */
export class AsciiBuilder {
  private readonly settled = new TextBuilder();
  private count = 0;

  /** The code is below 128. */
  addCode(code: number): void {
    if (this.count === CAPACITY) this.addAtOnce('');
    BYTES[this.count++] = code;
  }

  add(text: string): void {
    const { length } = text;
    const { count } = this;
    if (count + length > CAPACITY) return this.addAtOnce(text);
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 0x80) return this.addAtOnce(text);
      BYTES[count + at] = code;
    }
    this.count = count + length;
  }

  /** False, with nothing added, if the text has any need of an escape, or finds no room. */
  addQuoted(text: string): boolean {
    const { length } = text;
    const start = this.count + 1;
    if (start + length >= CAPACITY) return false;
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code < 0x20 || code >= 0x7f || code === QUOTE || code === BACKSLASH) return false;
      BYTES[start + at] = code;
    }
    BYTES[start - 1] = BYTES[start + length] = QUOTE;
    this.count = start + length + 1;
    return true;
  }

  /** An int from 0 to below 2^31. */
  addDigits(int: number): void {
    if (int >= 10) this.addDigits((int / 10) | 0);
    this.addCode(0x30 + (int % 10));
  }

  /** For a part that is long, or is not ASCII. */
  addAtOnce(text: string): void {
    this.settled.add(DECODER.decode(BYTES.subarray(0, this.count)) + text);
    this.count = 0;
  }

  finish(): string {
    this.addAtOnce('');
    return this.settled.finish();
  }
}
