import * as v from 'valibot';
import type { DrawCommand } from '../world/draw-command';
import type { Traceback } from '../language/language';
import { event, NO_PARAMS, PATH, request, returns } from './contract';

/** The editor's text for files that are not saved. An untitled buffer's path is its bare name. */
export const UNSAVED_BUFFERS = v.array(v.object({ path: PATH, text: v.string() }));

export const LAUNCH = v.object({
  /** A file, a project folder, or the name of an untitled buffer among `buffers`. */
  target: PATH,
  args: v.array(v.string()),
  buffers: UNSAVED_BUFFERS,
  /** Also run the file's test fences, in a language that has them. */
  tests: v.optional(v.boolean()),
});

export type Launch = v.InferOutput<typeof LAUNCH>;

export interface RunProblem {
  readonly path: string;
  /** Both from 1, the column in code points. */
  readonly line: number;
  readonly column: number;
  readonly message: string;
  readonly hint: string | null;
  readonly lineText: string;
}

/** By path, the text that a failure's places are in. The user may have edited it since. */
export type RunSources = Readonly<Record<string, string>>;

export type RunFailure =
  | { readonly kind: 'exception'; readonly traceback: Traceback; readonly sources: RunSources }
  /** Errors in the text, which mostly keep the program from starting. */
  | {
      readonly kind: 'problems';
      readonly problems: readonly RunProblem[];
      readonly sources: RunSources;
    }
  /** Also a file that cannot be read, a lack of memory, or a process that died. */
  | { readonly kind: 'message'; readonly message: string };

export interface RunOutcome {
  /** Null if the run was stopped. */
  readonly exitCode: number | null;
  readonly failure: RunFailure | null;
}

/** Every event names its run. None follows `ended`, which comes before the next `started`. */
interface OfRun {
  readonly runId: number;
}

export interface RunStarted extends OfRun {
  readonly mode: 'run' | 'debug' | 'test' | 'profile';
  /** The entry file's name, or the like. */
  readonly title: string;
}

export interface RunEnded extends OfRun, RunOutcome {
  readonly milliseconds: number;
}

/** A debugger went back: keep so many UTF-16 units of the output, and so many drawing commands. */
export interface RunRewound extends OfRun {
  readonly written: number;
  readonly drawn: number;
}

export type Stream = 'stdout' | 'stderr';

/** Some of what a program has written. */
export interface Written {
  readonly text: string;
  readonly stream: Stream;
}

const RUN_ID = v.number();

export const RUN = {
  /** Stops the run before it, if there is one. */
  start: request('run/start', LAUNCH, returns<OfRun>()),
  stop: request('run/stop', NO_PARAMS),
  /** Any number of lines, each with its `\n`. Those not yet asked for wait. The host echoes none. */
  input: request('run/input', v.object({ runId: RUN_ID, text: v.string() })),
  endInput: request('run/endInput', v.object({ runId: RUN_ID })),
  /** Answers `batchSent`. Until it does, the host sends no more and the program is held back. */
  acknowledge: request('run/acknowledge', v.object({ runId: RUN_ID })),

  started: event<RunStarted>('run/started'),
  output: event<OfRun & Written>('run/output'),
  drawing: event<OfRun & { readonly commands: readonly DrawCommand[] }>('run/drawing'),
  rewound: event<RunRewound>('run/rewound'),
  batchSent: event<OfRun>('run/batchSent'),
  /** The program waits for a line, and none is queued. */
  inputRequested: event<OfRun>('run/inputRequested'),
  ended: event<RunEnded>('run/ended'),
};

export function failedWith(message: string): RunOutcome {
  return { exitCode: 1, failure: { kind: 'message', message } };
}
