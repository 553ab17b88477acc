/**
 * Everything that a running program can learn of the world or do to it. `Io` is derived from this
 * table, and so is whatever records, replays, forwards or refuses its calls. A new effect therefore
 * needs a row here, and its real work wherever its device is provided.
 */
import type { DrawCommand } from './draw-command';

/** The part of the world that an effect reaches. A host provides a device whole, or not at all. */
export type Device = 'output' | 'drawing' | 'input' | 'clock' | 'entropy' | 'files';

export type EffectKind =
  /** It shows the user its one argument, and has no answer. */
  | 'show'
  /** It leaves the world as it was. */
  | 'query'
  /** It only lets time pass. */
  | 'wait'
  /** It uses up what it reads. */
  | 'consume'
  /** It changes the world for good. */
  | 'change';

export interface Effect<Call = unknown, On extends Device = Device> {
  readonly kind: EffectKind;
  readonly device: On;
  /** Only carries the type. Arguments and answers are plain data. */
  readonly call?: Call;
}

function on<On extends Device>(device: On): <Call>(kind: EffectKind) => Effect<Call, On> {
  return (kind) => ({ kind, device });
}

const output = on('output');
const drawing = on('drawing');
const input = on('input');
const clock = on('clock');
const entropy = on('entropy');
const files = on('files');

export const EFFECTS = {
  write: output<(text: string) => void>('show'),
  draw: drawing<(command: DrawCommand) => void>('show'),
  /** The next line of input with its `\n`, if it has one; the empty string once input has ended. */
  readLine: input<() => string>('consume'),
  /** Seconds since 1970. */
  time: clock<() => number>('query'),
  /** Seconds on a clock that never goes back. */
  monotonic: clock<() => number>('query'),
  sleep: clock<(seconds: number) => void>('wait'),
  /** An unpredictable 32-bit integer, to seed random numbers with. */
  entropy: entropy<() => number>('query'),
  readFile: files<(path: string) => string>('query'),
  writeFile: files<(path: string, text: string) => void>('change'),
  appendFile: files<(path: string, text: string) => void>('change'),
  exists: files<(path: string) => boolean>('query'),
  listFolder: files<(path: string) => string[]>('query'),
};

export type EffectName = keyof typeof EFFECTS;
