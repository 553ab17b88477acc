/**
 * Host ⇄ supervisor process ⇄ worker thread. The worker may compute or block for ever, while the
 * supervisor stays free to pass on its output, to end it, and to notice that the host has gone.
 */
import type { MessagePort } from 'node:worker_threads';
import type { Gesture } from '../../../shared/stage/controls';
import type { StageUpdate } from '../../../shared/stage/updates';
import type { DrawCommand } from '../../../shared/world/draw-command';
import type { RunOutcome } from '../../../shared/protocol/run';

export type ToWorker =
  | { kind: 'message'; message: unknown }
  | { kind: 'input'; text: string }
  | { kind: 'end-input' }
  | { kind: 'gesture'; gesture: Gesture };

/** What a worker writes between the stretches of its program's output. */
export type WorkerRecord =
  | { kind: 'message'; message: unknown }
  | { kind: 'error-output'; text: string }
  | { kind: 'draw'; command: DrawCommand }
  | { kind: 'stage'; update: StageUpdate }
  | { kind: 'rewind'; written: number; drawn: number }
  | { kind: 'input-request' }
  | { kind: 'finish'; outcome: RunOutcome };

export type ToSupervisor =
  | ToWorker
  /** The host has dealt with the last chunk. */
  | { kind: 'ready' }
  | { kind: 'stop'; wantsLastWord: boolean };

export interface FromSupervisor {
  /** The next part of the worker's stream. */
  readonly chunk: string;
  /** Given with the last chunk: why the worker died, or null if it was stopped. */
  readonly end?: { readonly fault: string | null; readonly lastWord?: unknown };
}

export interface WorkerSetup {
  readonly ring: SharedArrayBuffer;
  readonly inbox: MessagePort;
  /** How many messages have been posted to `inbox`. */
  readonly posted: Int32Array;
}

/** A worker's call for its stream to be read: output can wait for company, an answer cannot. */
export type Nudge = 'soon' | 'now';
