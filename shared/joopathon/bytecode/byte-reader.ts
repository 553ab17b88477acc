import { BadBytecode, damaged, MAX_NODES, tooLarge } from './format';

const UTF_8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const LONGEST_NUMBER = 8;

/** Reads what `ByteWriter` writes. It trusts nothing: every fault is a `BadBytecode`. */
export class ByteReader {
  offset = 0;

  constructor(
    private readonly data: Uint8Array,
    /** What the bytes are, for messages: `the code section`. */
    private readonly subject: string,
    /** What it means if they end too soon. */
    private readonly shortfall = `it is damaged (${subject} ends too soon)`,
  ) {}

  get remaining(): number {
    return this.data.length - this.offset;
  }

  fail(fault: string): never {
    return damaged(`${this.subject} ${fault}`);
  }

  byte(): number {
    this.need(1);
    return this.data[this.offset++];
  }

  bytes(count: number): Uint8Array {
    this.need(count);
    return this.data.subarray(this.offset, (this.offset += count));
  }

  word(): number {
    return (this.byte() << 8) | this.byte();
  }

  number(): number {
    let value = 0;
    for (let at = 0, scale = 1; at < LONGEST_NUMBER; at++, scale *= 0x80) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80 && Number.isSafeInteger(value)) return value;
      if (byte < 0x80) break;
    }
    return this.fail('holds a number that is too large');
  }

  signed(): number {
    const value = this.number();
    return value % 2 === 0 ? value / 2 : -(value + 1) / 2;
  }

  /** An index into a table of so many rows. */
  index(rows: number, what: string): number {
    return this.within(this.number(), rows, what);
  }

  optionalIndex(rows: number, what: string): number | null {
    const value = this.number();
    return value === 0 ? null : this.within(value - 1, rows, what);
  }

  within(index: number, rows: number, what: string): number {
    return index < rows ? index : this.fail(`names ${what} that does not exist`);
  }

  kind<T>(kinds: readonly T[]): T {
    return kinds[this.within(this.byte(), kinds.length, 'a kind')];
  }

  float(): number {
    const { buffer, byteOffset } = this.bytes(8);
    return new DataView(buffer, byteOffset).getFloat64(0);
  }

  blob(): Uint8Array {
    return this.bytes(this.number());
  }

  text(): string {
    const bytes = this.blob();
    try {
      return UTF_8.decode(bytes);
    } catch {
      return this.fail('holds text that is not UTF-8');
    }
  }

  /** How many items follow. Each takes a byte at least, which bounds what a count can demand. */
  count(): number {
    const count = this.number();
    this.need(count);
    return count <= MAX_NODES ? count : tooLarge(`a list has more than ${MAX_NODES} items`);
  }

  list<T>(read: (at: number) => T): T[] {
    const items: T[] = [];
    for (let at = 0, count = this.count(); at < count; at++) items.push(read(at));
    return items;
  }

  end(): void {
    if (this.remaining > 0) this.fail('has bytes left over');
  }

  private need(count: number): void {
    if (count > this.remaining) throw new BadBytecode(this.shortfall);
  }
}
