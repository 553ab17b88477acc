/**
 * The Debug Adapter Protocol, carried inside the host's own. Output, input, drawing and Stop stay
 * with `RUN`. Beyond standard DAP, the adapter answers the `CustomRequests` below.
 */
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as v from 'valibot';
import type { StackDiff } from '../tools/debugger/snapshot';
import type { Span } from '../text/source';
import { event, request, returns } from './contract';
import { LAUNCH } from './run';

const DAP_REQUEST = v.object({
  seq: v.number(),
  type: v.literal('request'),
  command: v.string(),
  arguments: v.optional(v.unknown()),
});

export type AdapterMessage = DebugProtocol.Response | DebugProtocol.Event;

export const DEBUG = {
  /** Begins a run whose adapter waits for `initialize`. Its `launch` can start only this program. */
  start: request('debug/start', LAUNCH, returns<{ readonly runId: number }>()),
  send: request('debug/send', v.object({ runId: v.number(), message: DAP_REQUEST })),

  received: event<{ readonly runId: number; readonly message: AdapterMessage }>('debug/received'),
};

/** The category of an output event that shows again what the user typed earlier. */
export const ECHO_CATEGORY = 'stdin';

export interface Progress {
  /** Counts of machine steps: the present, and the ends of the history. */
  readonly step: number;
  readonly first: number;
  readonly furthest: number;
  /** What the last move did, with code between backticks. */
  readonly sentence: string;
  readonly stacks: readonly StackDiff[];
  /** The statements of the frame's function that stand last before where it is. */
  readonly statements: readonly Span[];
  /** The parts of the frame's statement that have their values. */
  readonly computed: readonly { readonly span: Span; readonly text: string }[];
}

export interface CustomRequests {
  progress: { arguments: { frameId?: number }; body: Progress };
  /** Goes to any step of the history, and is followed by a `stopped` event. */
  seek: { arguments: { step: number }; body: undefined };
  /** Continues as if there were one more breakpoint. */
  runToLine: { arguments: { source: DebugProtocol.Source; line: number }; body: undefined };
}
