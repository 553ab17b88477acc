const UTF_8 = new TextEncoder();

/** Appends the primitive types of the format to a buffer that grows. */
export class ByteWriter {
  private buffer = new Uint8Array(256);
  private length = 0;

  byte(value: number): void {
    this.reserve(1);
    this.buffer[this.length++] = value;
  }

  bytes(values: ArrayLike<number>): void {
    this.reserve(values.length);
    this.buffer.set(values, this.length);
    this.length += values.length;
  }

  /** Two bytes, the high one first. */
  word(value: number): void {
    this.byte(value >> 8);
    this.byte(value & 0xff);
  }

  /** Seven bits to a byte, the lowest first. */
  number(value: number): void {
    for (; value >= 0x80; value = Math.floor(value / 0x80)) this.byte(0x80 | (value % 0x80));
    this.byte(value);
  }

  signed(value: number): void {
    this.number(value < 0 ? -2 * value - 1 : 2 * value);
  }

  optional(value: number | null): void {
    this.number(value === null ? 0 : value + 1);
  }

  float(value: number): void {
    const view = new DataView(new ArrayBuffer(8));
    view.setFloat64(0, value);
    this.bytes(new Uint8Array(view.buffer));
  }

  blob(values: ArrayLike<number>): void {
    this.number(values.length);
    this.bytes(values);
  }

  text(value: string): void {
    this.blob(UTF_8.encode(value));
  }

  list<T>(items: readonly T[], write: (item: T) => void): void {
    this.number(items.length);
    for (const item of items) write(item);
  }

  finish(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.buffer);
    this.buffer = larger;
  }
}
