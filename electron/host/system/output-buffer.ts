import { write } from 'node:fs';
import { OUTPUT, pause, writeOutput, writeSomeOutput } from './standard-streams';

const CAPACITY = 65_536;
const MOST_BYTES_PER_UNIT = 3;
/** Up to this length, a loop copies ASCII faster than a call of Node's encoder does. */
const SHORT_TEXT = 20;

// The header's fields. The bytes from SENT to LENGTH are yet to be written.
const LENGTH = 0;
const SENT = 1;
const IS_FLUSHING = 2;
const IS_TAKEN_OVER = 3;
const HEADER_BYTES = 16;

/**
 * Gathers standard output into large writes. It lies in shared memory, so that another thread can
 * write what is left when the one that fills it runs out of memory, or is too busy to hear a signal.
 */
export class OutputBuffer {
  private readonly header: Int32Array;
  private readonly bytes: Buffer;

  constructor(readonly memory = new SharedArrayBuffer(HEADER_BYTES + CAPACITY)) {
    this.header = new Int32Array(memory, 0, HEADER_BYTES / 4);
    this.bytes = Buffer.from(memory, HEADER_BYTES);
  }

  write(text: string): void {
    const mostBytes = text.length * MOST_BYTES_PER_UNIT;
    if (this.header[LENGTH] + mostBytes > CAPACITY) this.flush();
    if (mostBytes > CAPACITY) this.exclusively(() => writeOutput(text));
    else this.header[LENGTH] += this.encode(text, this.header[LENGTH]);
  }

  flush(): void {
    const { header, bytes } = this;
    if (header[LENGTH] === 0) return;
    this.exclusively(() => {
      while (header[SENT] < header[LENGTH]) {
        header[SENT] += writeSomeOutput(bytes.subarray(header[SENT], header[LENGTH]));
      }
      header[SENT] = header[LENGTH] = 0;
    });
  }

  /** Writes what another thread has left here, without blocking. That thread writes no more. */
  async takeOver({ hasThreadEnded }: { hasThreadEnded: boolean }): Promise<void> {
    const { header, bytes } = this;
    Atomics.store(header, IS_TAKEN_OVER, 1);
    while (!hasThreadEnded && Atomics.load(header, IS_FLUSHING) === 1) await nextMillisecond();
    const length = Atomics.load(header, LENGTH);
    while (header[SENT] < length) {
      header[SENT] += await writeWithoutBlocking(bytes.subarray(header[SENT], length));
    }
  }

  /** Gives how many bytes the text took. */
  private encode(text: string, start: number): number {
    const { bytes } = this;
    const { length } = text;
    if (length > SHORT_TEXT) return bytes.write(text, start);
    let allBits = 0;
    for (let at = 0; at < length; at++) {
      const unit = text.charCodeAt(at);
      bytes[start + at] = unit;
      allBits |= unit;
    }
    return allBits < 0x80 ? length : bytes.write(text, start);
  }

  private exclusively(send: () => void): void {
    const { header } = this;
    Atomics.store(header, IS_FLUSHING, 1);
    try {
      if (Atomics.load(header, IS_TAKEN_OVER) === 0) return send();
    } finally {
      Atomics.store(header, IS_FLUSHING, 0);
    }
    // The process is about to end.
    pause(Infinity);
  }
}

function nextMillisecond(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 1));
}

/** Gives how many bytes are done with. Those that can never be written are. */
function writeWithoutBlocking(bytes: Uint8Array): Promise<number> {
  return new Promise((resolve) => {
    write(OUTPUT, bytes, (error, count) => {
      if (error?.code === 'EAGAIN') setTimeout(resolve, 1, 0);
      else resolve(error ? bytes.length : count);
    });
  });
}
