import type { Io } from '../../world/io';

export type Stream = 'stdout' | 'stderr';

/** The text that a program has written while its output was being kept. */
export type Captured = Record<Stream, string>;

/** All that a run writes passes here. It is part of the heap, so a debugger can take it back. */
export class Output {
  /** While it is set, nothing reaches the world. */
  captured: Captured | null = null;

  constructor(private readonly runtime: { readonly io: Io }) {}

  write(text: string, stream: Stream = 'stdout'): void {
    if (this.captured !== null) this.captured[stream] += text;
    else if (stream === 'stdout') this.runtime.io.write(text);
    else this.runtime.io.writeError(text);
  }
}
