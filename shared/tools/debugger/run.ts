import type { CaptureOptions } from '../../checkpoints/heap';
import type {
  Checkpoint,
  Debuggee,
  Halt,
  Leeway,
  StopListener,
  Target,
} from '../../language/debugging';
import { forwardingIo, wrapIo, type Io } from '../../world/io';
import { journalStart, type Journal, type JournalPosition } from '../../world/journal';
import type { OutputTracker } from './output-tracker';
import type { Transcript } from './transcript';

/** What the user did to a paused program. Every replay does it again on arriving at that step. */
export interface Edit {
  readonly step: number;
  apply(run: Run): void;
}

/** What stays as it is when the run goes back. */
export interface Recording {
  readonly journal: Journal;
  readonly output: OutputTracker;
  readonly transcript: Transcript;
  /** In the order of their steps. */
  readonly edits: Edit[];
}

/** Hears of each state in which a run comes to rest, and can name a step that it must not pass by. */
export interface Waypoints {
  readonly nextStep: number;
  arrive(): void;
}

/** All the state of a run at one step. */
export interface RunMark {
  readonly step: number;
  readonly checkpoint: Checkpoint;
  readonly position: Readonly<JournalPosition>;
  readonly editCount: number;
  readonly showingCount: number;
  readonly inputAtOutput: number;
}

/** A target, with its place in the recording. */
export class Run {
  readonly target: Target;
  readonly position = journalStart();
  /** The program's own `Io`. */
  io: Io;
  waypoints: Waypoints | null = null;
  editCount = 0;
  /** Its place in the transcript. */
  showingCount = 0;
  /** How many lines had been read when the program last wrote something. */
  inputAtOutput = 0;
  /** Whether its last step was broken off half done. It must be restored before it goes on. */
  isInterrupted = false;
  /** What the target's calls go to: `io`, except during an evaluation. */
  private current: Io;

  constructor(
    debuggee: Debuggee,
    private readonly recording: Recording,
  ) {
    this.io = this.current = this.recordedIo();
    this.target = debuggee.start(forwardingIo(() => this.current));
  }

  /** False while an evaluation has the target, whose state is then no part of the history. */
  get isOnCourse(): boolean {
    return this.current === this.io;
  }

  /** As `Target.run`, but it may also return early with `limit`. */
  advance(limit: number, listener: StopListener | null, leeway?: Leeway): Halt {
    const nextEdit = this.recording.edits.at(this.editCount)?.step ?? Infinity;
    const step = Math.min(nextEdit, this.waypoints?.nextStep ?? Infinity);
    const bounded = leeway && step < leeway.limit ? { ...leeway, limit: step } : leeway;
    const halt = this.target.run(Math.min(limit, step), listener, bounded);
    this.arrive();
    return halt;
  }

  mark(options?: CaptureOptions): RunMark {
    const { target, editCount, showingCount, inputAtOutput } = this;
    const [checkpoint, position] = [target.checkpoint(options), { ...this.position }];
    return { step: target.steps, checkpoint, position, editCount, showingCount, inputAtOutput };
  }

  restore(mark: RunMark): void {
    this.target.restore(mark.checkpoint);
    Object.assign(this.position, mark.position);
    this.editCount = mark.editCount;
    this.showingCount = mark.showingCount;
    this.inputAtOutput = mark.inputAtOutput;
    this.isInterrupted = false;
    this.current = this.io;
    this.arrive();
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

  /** Moves about among the steps already taken, shows nothing of it, and comes back. */
  unseen(work: () => void): void {
    const { io } = this;
    const present = this.mark();
    this.io = this.current = wrapIo(
      this.recording.journal.ioFrom(this.position),
      (call, { kind }) => (kind === 'show' ? () => {} : call),
    );
    try {
      work();
    } finally {
      this.io = io;
      this.restore(present);
    }
  }

  private arrive(): void {
    const { edits } = this.recording;
    this.waypoints?.arrive();
    while (edits[this.editCount]?.step === this.target.steps) {
      edits[this.editCount++].apply(this);
      this.waypoints?.arrive();
    }
  }

  private recordedIo(): Io {
    const { journal, output, transcript } = this.recording;
    const io = journal.ioFrom(this.position);
    const writing = (call: 'write' | 'writeError') => (text: string) => {
      if (text !== '') this.inputAtOutput = this.position.input;
      io[call](text);
      transcript.note(this.showingCount++, { call, text });
    };
    return {
      ...io,
      write: writing('write'),
      writeError: writing('writeError'),
      draw: (command) => {
        io.draw(command);
        transcript.note(this.showingCount++, { call: 'draw', command });
      },
      readLine: () => {
        const wasTypedEarlier = this.position.input < journal.end.input;
        const line = io.readLine();
        output.read(this.position, line, wasTypedEarlier);
        transcript.note(this.showingCount++, { call: 'readLine' });
        return line;
      },
    };
  }
}
