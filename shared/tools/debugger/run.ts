import type { Debuggee, Halt, StopListener, Target } from '../../language/debugging';
import { forwardingIo, type Io } from '../../world/io';
import { journalStart, type Journal } from '../../world/journal';
import type { OutputTracker } from './output-tracker';
import { Interrupted } from './environment';

/** What the user did to a paused program. Every replay does it again on arriving at that step. */
export interface Edit {
  readonly step: number;
  apply(run: Run): void;
}

/** What every run of one history shares. */
export interface Recording {
  readonly debuggee: Debuggee;
  readonly journal: Journal;
  readonly output: OutputTracker;
  /** In the order of their steps. */
  readonly edits: Edit[];
}

/** One pass through the program, from its start. */
export class Run {
  readonly target: Target;
  readonly position = journalStart();
  /** The lines of input that have been read since the last output. */
  lastLines: string[] = [];
  /** The program's own `Io`. */
  readonly io: Io;
  editCount = 0;
  /** Whether its last step was broken off half done. */
  isInterrupted = false;
  /** What the target's calls go to: `io`, except during an evaluation. */
  private current: Io;

  constructor(private readonly recording: Recording) {
    this.io = this.current = this.recordedIo();
    this.target = recording.debuggee.start(forwardingIo(() => this.current));
    this.applyEdits();
  }

  /** As `Target.run`, but it may also return early with `limit`. */
  advance(limit: number, listener: StopListener | null): Halt {
    const { edits } = this.recording;
    if (this.editCount === edits.length) return this.target.run(limit, listener);
    const halt = this.target.run(Math.min(limit, edits[this.editCount].step), listener);
    this.applyEdits();
    return halt;
  }

  /** Goes to a step that the history has reached, and halts for nothing on the way. */
  advanceTo(step: number, listener: StopListener | null = null): void {
    while (this.target.steps < step && this.advance(step, listener) !== 'done');
  }

  /** Does some work with the target whose input and output are no part of the program's. */
  withIo<T>(io: Io, work: () => T): T {
    this.current = io;
    try {
      return work();
    } finally {
      this.current = this.io;
    }
  }

  private applyEdits(): void {
    const { edits } = this.recording;
    while (edits[this.editCount]?.step === this.target.steps) edits[this.editCount++].apply(this);
  }

  private recordedIo(): Io {
    const { journal, output } = this.recording;
    const io = journal.ioFrom(this.position);
    const writing = (write: Io['write']) => (text: string) => {
      if (text !== '' && this.lastLines.length > 0) this.lastLines = [];
      write(text);
    };
    return {
      ...io,
      write: writing(io.write),
      writeError: writing(io.writeError),
      readLine: () => {
        const wasTypedEarlier = this.position.input < journal.end.input;
        const line = io.readLine();
        this.lastLines.push(line);
        output.read(this.position, line, wasTypedEarlier);
        return line;
      },
    };
  }
}

/** A sleep that the user cuts short counts as over. */
export function sleepUnlessInterrupted(io: Io, seconds: number): void {
  try {
    io.sleep(seconds);
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
  }
}
