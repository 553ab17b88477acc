/** What a run has been told and has written. It is plain data, so it can pass to another thread. */
export interface Recording {
  readonly answers: ({ readonly value: unknown } | { readonly failure: string })[];
  written: number;
}

type ErrorClass = new (message: string) => Error;

export function emptyRecording(): Recording {
  return { answers: [], written: 0 };
}

/**
 * Takes a run from its start to where an earlier one was broken off, and on from there. It gets
 * the answers that the earlier one got, and so does the same, but nothing reaches the world twice.
 */
export class Replay {
  private asked = 0;
  private written = 0;

  constructor(
    private readonly recording: Recording,
    /** False for the last attempt, whose new answers nobody will need again. */
    private readonly isRecording = true,
  ) {}

  /** An error of the `Expected` class is an answer too. */
  answer<T>(ask: () => T, Expected?: ErrorClass): T {
    const { answers } = this.recording;
    if (this.asked === answers.length) {
      if (!this.isRecording) return ask();
      try {
        answers.push({ value: ask() });
      } catch (error) {
        if (!Expected || !(error instanceof Expected)) throw error;
        answers.push({ failure: error.message });
      }
    }
    const answer = answers[this.asked++];
    if ('failure' in answer) throw new (Expected ?? Error)(answer.failure);
    return answer.value as T;
  }

  /** Sends the part of the text that no earlier run has sent. */
  write(text: string, send: (fresh: string) => void): void {
    const fresh = text.slice(this.recording.written - this.written);
    if (fresh !== '') send(fresh);
    this.written += text.length;
    this.recording.written += fresh.length;
  }
}
