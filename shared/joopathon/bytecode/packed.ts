/** Bytes that are stored deflated, where that makes them fewer. */
import loadDeflate from 'lazy:./deflate';
import type { ByteReader } from './byte-reader';
import type { ByteWriter } from './byte-writer';
import type * as Deflate from './deflate';
import { damaged, mostInflated } from './format';

export interface Packed {
  readonly bytes: Uint8Array;
  readonly isDeflated: boolean;
  /** Once inflated. */
  readonly size: number;
  /** What it takes in the file, with its heading. */
  readonly storedSize: number;
}

export function writePacked(out: ByteWriter, plain: Uint8Array): void {
  const { deflateSync } = loadDeflate() as typeof Deflate;
  const deflated = deflateSync(plain, { level: 9 });
  const isWorthIt = deflated.length + 2 < plain.length;
  if (isWorthIt && plain.length <= mostInflated(deflated.length)) {
    out.number(2 * deflated.length + 1);
    out.number(plain.length);
    out.bytes(deflated);
  } else {
    out.number(2 * plain.length);
    out.bytes(plain);
  }
}

export function readPacked(input: ByteReader): Packed {
  const start = input.offset;
  const heading = input.number();
  const isDeflated = heading % 2 === 1;
  const length = Math.floor(heading / 2);
  const size = isDeflated ? input.number() : length;
  const bytes = input.bytes(length);
  return { bytes, isDeflated, size, storedSize: input.offset - start };
}

/** `subject` says what they are, for messages. Throws `BadBytecode`. */
export function unpack({ bytes, isDeflated, size }: Packed, subject: string): Uint8Array {
  if (!isDeflated) return bytes;
  if (size > mostInflated(bytes.length)) damaged(`${subject} claims too large a size`);
  const { inflateSync } = loadDeflate() as typeof Deflate;
  try {
    // The spare byte shows up a stream that holds more than it claims.
    const plain = inflateSync(bytes, { out: new Uint8Array(size + 1) });
    if (plain.length === size) return plain;
  } catch {
    damaged(`${subject} cannot be inflated`);
  }
  return damaged(`${subject} does not inflate to its stated size`);
}
