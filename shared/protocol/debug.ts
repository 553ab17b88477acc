/**
 * The Debug Adapter Protocol, carried inside the host's own. Output, input, drawing and Stop stay
 * with `RUN`. Beyond standard DAP, the adapter answers the `CustomRequests` below.
 */
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as v from 'valibot';
import type { VariableUse } from '../language/debugging';
import type { StackDiff } from '../tools/debugger/snapshot';
import type { ObjectGraph, Opening } from '../tools/objects/object-graph';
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
/** That of a logpoint's message, which going back takes back with the output. */
export const LOG_CATEGORY = 'log';

export const TOO_LONG_TO_COPY = 'This value is too large to copy. Copy a part of it.';

/** Also where a variable lives, if that is the same from one pause to the next. */
export type IdentifiedVariable = DebugProtocol.Variable & { readonly cell?: string };

/** For a hover that names its place, also what was evaluated, such as `(: other price)`. */
export type HoverResult = DebugProtocol.EvaluateResponse['body'] & { readonly expression?: string };

export interface Progress {
  /** Counts of machine steps: the present, and the ends of the history. */
  readonly step: number;
  readonly first: number;
  readonly furthest: number;
  /** What the last move did, with code between backticks. */
  readonly sentence: string;
  readonly stacks: readonly StackDiff[];
  /** Tells the frame's call from every other, in a language whose calls have variables. */
  readonly callId?: number;
  /** Where its function last names each variable, up to the current line. Null if not known. */
  readonly variableUses: readonly VariableUse[] | null;
  /** The variables of its caller by their cells, to tell on return which of them have changed. */
  readonly callerValues: readonly (readonly [cell: string, value: string])[];
  /** The parts of the frame's statement that have their values. */
  readonly computed: readonly { readonly span: Span; readonly text: string }[];
}

export interface CustomRequests {
  progress: { arguments: { frameId?: number }; body: Progress };
  objects: { arguments: { frameId?: number; openings: readonly Opening[] }; body: ObjectGraph };
  /** Goes to any step of the history, and is followed by a `stopped` event. */
  seek: { arguments: { step: number }; body: undefined };
  /** Each goes to the first statement after a frame of a canvas, and is followed by `stopped`. */
  nextFrame: { arguments: object; body: undefined };
  previousFrame: { arguments: object; body: undefined };
  /** A variable's value with nothing left out, or null if it is longer than `limit`. */
  fullValue: {
    arguments: { variablesReference: number; name: string; limit?: number };
    body: { value: string | null };
  };
  /** Continues as if there were one more breakpoint. */
  runToLine: { arguments: { source: DebugProtocol.Source; line: number }; body: undefined };
}
