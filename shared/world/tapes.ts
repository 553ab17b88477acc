/** The answers that one device has given, in order. */
export interface Tape {
  get(index: number): unknown;
  /** What stood after the index is not asked for again until it has been set anew. */
  set(index: number, answer: unknown, bytes: number): void;
  /** Roughly the memory that the answers from `start` up to `end` take. */
  bytesBetween(start: number, end: number): number;
  /** They are never asked for again. */
  forgetBefore(index: number): void;
}

export class ValueTape implements Tape {
  private readonly answers: unknown[] = [];
  /** The bytes of all the answers before each one, and then of all. */
  private readonly totals = [0];
  /** How many have been forgotten. */
  private first = 0;

  get(index: number): unknown {
    const answer = this.answers[index - this.first];
    // The program may change a list that it is given.
    return Array.isArray(answer) ? [...(answer as unknown[])] : answer;
  }

  set(index: number, answer: unknown, bytes: number): void {
    const at = (this.answers.length = index - this.first);
    this.answers.push(answer);
    this.totals[at + 1] = this.totals[at] + bytes;
  }

  bytesBetween(start: number, end: number): number {
    return this.totals[end - this.first] - this.totals[start - this.first];
  }

  forgetBefore(index: number): void {
    this.answers.splice(0, index - this.first);
    this.totals.splice(0, index - this.first);
    this.first = index;
  }
}

const CHUNK = 4096;

/** A program may ask the time millions of times, so these take 8 bytes each. NaN is no answer. */
export class NumberTape implements Tape {
  private readonly chunks: (Float64Array | undefined)[] = [];

  get(index: number): number | undefined {
    const answer = this.chunks[Math.floor(index / CHUNK)]![index % CHUNK];
    return Number.isNaN(answer) ? undefined : answer;
  }

  set(index: number, answer: number | undefined): void {
    const chunk = (this.chunks[Math.floor(index / CHUNK)] ??= new Float64Array(CHUNK));
    chunk[index % CHUNK] = answer ?? NaN;
  }

  bytesBetween(start: number, end: number): number {
    return Float64Array.BYTES_PER_ELEMENT * (end - start);
  }

  forgetBefore(index: number): void {
    this.chunks.fill(undefined, 0, Math.floor(index / CHUNK));
  }
}
