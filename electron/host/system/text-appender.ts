import { isAscii } from 'node:buffer';
import { appendFileSync, closeSync, openSync, readSync, statSync } from 'node:fs';
import { encodeAppended } from '../../../shared/text/appending';
import { SAMPLE_BYTES } from '../../../shared/text/encoding-detection';

const SCAN_BYTES = 2 ** 20;

/** Adds text to files in the encoding, and with the line ends, that each of them already has. */
export class TextAppender {
  /** Where each file was last seen to leave ASCII, so that a long one is searched only once. */
  private readonly firstNonAscii = new Map<string, number>();

  append(file: string, text: string): void {
    const size = sizeOf(file);
    const start = size === 0 ? new Uint8Array() : readAt(file, 0, SAMPLE_BYTES);
    const sampleBeyondAscii = (): Uint8Array => this.sampleBeyondAscii(file, size);
    appendFileSync(file, encodeAppended(text, { size, start, sampleBeyondAscii }));
  }

  private sampleBeyondAscii(file: string, size: number): Uint8Array {
    let offset = this.firstNonAscii.get(file);
    if (offset === undefined || isAscii(readAt(file, offset, SAMPLE_BYTES))) {
      offset = findNonAscii(file, size);
      this.firstNonAscii.set(file, offset);
    }
    return readAt(file, offset, SAMPLE_BYTES);
  }
}

/** Zero for a device or a pipe, which must not be read. */
function sizeOf(file: string): number {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats?.isFile() ? stats.size : 0;
}

/** A file that may be written but not read gives no bytes. */
function readAt(file: string, offset: number, length: number): Uint8Array {
  let descriptor: number;
  try {
    descriptor = openSync(file, 'r');
  } catch {
    return new Uint8Array();
  }
  try {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
  } finally {
    closeSync(descriptor);
  }
}

/** The size, if the whole file is ASCII. A byte-order mark may be left over, so it is passed by. */
function findNonAscii(file: string, size: number): number {
  const hasMark = Buffer.from('\ufeff').equals(readAt(file, 0, 3));
  for (let offset = hasMark ? 3 : 0; offset < size; offset += SCAN_BYTES) {
    const bytes = readAt(file, offset, SCAN_BYTES);
    if (!isAscii(bytes)) return offset + bytes.findIndex((byte) => byte >= 0x80);
  }
  return size;
}
