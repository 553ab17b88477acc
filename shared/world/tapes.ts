/** The answers that one device has given, in order. */
export interface Tape {
  get(index: number): unknown;
  /** What stood after the index is not asked for again until it has been set anew. */
  set(index: number, answer: unknown): void;
}

export class ValueTape implements Tape {
  private readonly answers: unknown[] = [];

  get(index: number): unknown {
    const answer = this.answers[index];
    // The program may change a list that it is given.
    return Array.isArray(answer) ? [...(answer as unknown[])] : answer;
  }

  set(index: number, answer: unknown): void {
    this.answers.length = index;
    this.answers.push(answer);
  }
}

const CHUNK = 4096;

/** A program may ask the time millions of times, so these take 8 bytes each. NaN is no answer. */
export class NumberTape implements Tape {
  private readonly chunks: Float64Array[] = [];

  get(index: number): number | undefined {
    const answer = this.chunks[Math.floor(index / CHUNK)][index % CHUNK];
    return Number.isNaN(answer) ? undefined : answer;
  }

  set(index: number, answer: number | undefined): void {
    const chunk = (this.chunks[Math.floor(index / CHUNK)] ??= new Float64Array(CHUNK));
    chunk[index % CHUNK] = answer ?? NaN;
  }
}
