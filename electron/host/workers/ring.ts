/** In UTF-16 units; a power of two. It is also the most that one batch of output holds. */
const CAPACITY = 1 << 17;

// The counts wrap at 32 bits, which leaves their difference right.
const WRITTEN = 0;
const READ = 1;
const NUDGED = 2;
const HEADER_BYTES = 16;

/**
 * A queue of text in shared memory, from one thread to another. The reader can take what is there
 * however busy the writer is, and a writer that gets too far ahead has to wait.
 */
export class Ring {
  private readonly header: Int32Array;
  private readonly units: Uint16Array;

  constructor(readonly memory = new SharedArrayBuffer(HEADER_BYTES + CAPACITY * 2)) {
    this.header = new Int32Array(memory, 0, HEADER_BYTES / 4);
    this.units = new Uint16Array(memory, HEADER_BYTES);
  }

  /** Calls `nudge` when the reader does not yet know that there is something to read. */
  write(text: string, nudge: () => void): void {
    const { header, units } = this;
    for (let done = 0; done < text.length;) {
      const read = Atomics.load(header, READ);
      let written = header[WRITTEN];
      const end = Math.min(text.length, done + CAPACITY - ((written - read) | 0));
      while (done < end) units[written++ & (CAPACITY - 1)] = text.charCodeAt(done++);
      Atomics.store(header, WRITTEN, written);
      if (Atomics.exchange(header, NUDGED, 1) === 0) nudge();
      if (done < text.length) Atomics.wait(header, READ, read);
    }
  }

  read(): string {
    Atomics.store(this.header, NUDGED, 0);
    const written = Atomics.load(this.header, WRITTEN);
    const start = this.header[READ] & (CAPACITY - 1);
    const end = start + ((written - this.header[READ]) | 0);
    const text = this.slice(start, Math.min(end, CAPACITY)) + this.slice(0, end - CAPACITY);
    Atomics.store(this.header, READ, written);
    Atomics.notify(this.header, READ);
    return text;
  }

  private slice(start: number, end: number): string {
    if (end <= start) return '';
    return Buffer.from(this.memory, HEADER_BYTES + start * 2, (end - start) * 2).toString(
      'utf16le',
    );
  }
}
