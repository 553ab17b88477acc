import * as v from 'valibot';
import type { DrawCommand } from '../world/draw-command';
import type { Completions, Shown } from '../language/console';
import type { ObjectGraph } from '../tools/objects/object-graph';
import { event, NO_PARAMS, PATH, request, returns } from './contract';
import { OPENINGS } from './objects';
import { UNSAVED_BUFFERS, type RunFailure, type Written } from './run';

/** `notices` are sentences about files that have changed since the console took their code. */
export type ConsoleAnswer = EntryResult & { readonly notices?: readonly string[] };

type EntryResult =
  | { readonly kind: 'done'; readonly echo: Shown | null }
  /** `report` is the same failure as a terminal shows it. */
  | { readonly kind: 'failed'; readonly failure: RunFailure; readonly report: string }
  | { readonly kind: 'interrupted' }
  /** The entry asked to leave. The state is gone, as it is after `lost`. */
  | { readonly kind: 'exited'; readonly exitCode: number; readonly report: string }
  /** The console's process died, or with no reason, was restarted. */
  | { readonly kind: 'lost'; readonly reason: string | null };

export function describeLoss(reason: string | null): string {
  return `${reason === null ? '' : `${reason} `}The console has restarted, with no names defined.`;
}

/** What stands for the path of typed text, in a failure. */
export const ENTRY_NAME = '<console>';

/** A language's id. Each language has a state of its own. */
const LANGUAGE = v.string();

/** The console has a process of its own, beside any run. It answers in the order of asking. */
export const CONSOLE = {
  enter: request(
    'console/enter',
    v.object({ language: LANGUAGE, text: v.string(), buffers: UNSAVED_BUFFERS }),
    returns<ConsoleAnswer>(),
  ),
  load: request(
    'console/load',
    v.object({ language: LANGUAGE, path: PATH, buffers: UNSAVED_BUFFERS }),
    returns<ConsoleAnswer>(),
  ),
  complete: request(
    'console/complete',
    v.object({ language: LANGUAGE, text: v.string() }),
    returns<Completions>(),
  ),
  objects: request(
    'console/objects',
    v.object({ language: LANGUAGE, openings: OPENINGS }),
    returns<ObjectGraph>(),
  ),
  interrupt: request('console/interrupt', NO_PARAMS),
  restart: request('console/restart', NO_PARAMS),
  /** Answers `inputRequested`, with a line and its `\n`, or with no text for the end of input. */
  input: request('console/input', v.object({ line: v.string() })),
  /** Answers `batchSent`. Until it does, the host sends no more and the entry is held back. */
  acknowledge: request('console/acknowledge', NO_PARAMS),

  output: event<Written>('console/output'),
  drawing: event<{ readonly commands: readonly DrawCommand[] }>('console/drawing'),
  batchSent: event('console/batchSent'),
  inputRequested: event('console/inputRequested'),
};
