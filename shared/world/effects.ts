/**
 * Everything that a running program can learn of the world or do to it. `Io` is derived from this
 * table, and so is whatever records, replays, forwards or refuses its calls. A new effect therefore
 * needs a row here, and its real work wherever its device is provided.
 */
import type { Controls } from '../stage/controls';
import type { Sound, Stage } from '../stage/stage';
import type { DrawCommand } from './draw-command';

/** The part of the world that an effect reaches. A host provides a device whole, or not at all. */
export type Device =
  'output' | 'drawing' | 'screen' | 'input' | 'clock' | 'zone' | 'entropy' | 'files';

export type EffectKind =
  /** It shows the user its one argument, and has no answer. */
  | 'show'
  /** It reaches the user for a moment, and a replay leaves it out. */
  | 'signal'
  /** It gives the host a part of the program's state to look at, and so a replay repeats it. */
  | 'attach'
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

/** Empty the file, add to its end, insist on a new one, or change it in place. */
export type WriteMode = 'replace' | 'append' | 'create' | 'update';

/**
 * An open file has a number, and the program keeps its place in it, in bytes. So a run that is taken
 * back has its earlier place again.
 */
export interface OpenedFile {
  readonly file: number;
  readonly offset: number;
}

export interface PathFacts {
  /** What a link leads to. */
  readonly kind: 'file' | 'folder' | 'other';
  readonly isLink: boolean;
  readonly size: number;
  /** Seconds since 1970. */
  readonly modified: number;
}

function on<On extends Device>(device: On): <Call>(kind: EffectKind) => Effect<Call, On> {
  return (kind) => ({ kind, device });
}

const output = on('output');
const drawing = on('drawing');
const screen = on('screen');
const input = on('input');
const clock = on('clock');
const zone = on('zone');
const entropy = on('entropy');
const files = on('files');

export const EFFECTS = {
  write: output<(text: string) => void>('show'),
  writeError: output<(text: string) => void>('show'),
  draw: drawing<(command: DrawCommand) => void>('show'),
  /** From now on the host shows all that is on the stage whenever the program waits, and at its end. */
  setStage: screen<(stage: Stage | null) => void>('attach'),
  showStage: screen<() => void>('signal'),
  /** Shows the stage, and waits until the next of so many frames a second is due. */
  awaitFrame: screen<(perSecond: number) => void>('wait'),
  readControls: screen<() => Controls>('consume'),
  playSound: screen<(sound: Sound) => void>('signal'),
  /** The next line of input with its `\n`, if it has one; the empty string once input has ended. */
  readLine: input<() => string>('consume'),
  /** Seconds since 1970. */
  time: clock<() => number>('query'),
  /** Seconds on a clock that never goes back. */
  monotonic: clock<() => number>('query'),
  /** All that has been written shows first, even for a sleep of no length. */
  sleep: clock<(seconds: number) => void>('wait'),
  /** The seconds by which local time is ahead of UTC, at so many seconds since 1970. */
  zoneOffset: zone<(seconds: number) => number>('query'),
  /** What local time is called then, such as `CEST`. */
  zoneName: zone<(seconds: number) => string>('query'),
  /** An unpredictable 32-bit integer, to seed random numbers with. */
  entropy: entropy<() => number>('query'),
  readFile: files<(path: string) => string>('query'),
  writeFile: files<(path: string, text: string) => void>('change'),
  appendFile: files<(path: string, text: string) => void>('change'),
  exists: files<(path: string) => boolean>('query'),
  listFolder: files<(path: string) => string[]>('query'),
  describePath: files<(path: string) => PathFacts>('query'),
  absolutePath: files<(path: string) => string>('query'),
  homeFolder: files<() => string>('query'),
  /** With its parents. A folder that is already there is no fault. */
  makeFolder: files<(path: string) => void>('change'),
  /** A new, empty one, among the system's temporary files. */
  makeTemporaryFolder: files<() => string>('change'),
  /** A file, or an empty folder. */
  removePath: files<(path: string) => void>('change'),
  renamePath: files<(path: string, target: string) => void>('change'),
  copyFile: files<(path: string, target: string) => void>('change'),
  /**
   * The bytes of an asset, which must not be changed. It is looked for in the library with that
   * label, if any, then in the project, and then in the other libraries.
   */
  readAsset: files<(path: string, library: string) => Uint8Array>('query'),
  openToRead: files<(path: string) => OpenedFile>('query'),
  openToWrite: files<(path: string, mode: WriteMode) => OpenedFile>('change'),
  /** Some of the bytes from an offset on, which must not be changed; none at the end. */
  readFrom: files<(file: number, offset: number) => Uint8Array>('query'),
  /** Text is written as UTF-8. Gives the offset after what was written. */
  writeTo: files<(file: number, offset: number, data: string | Uint8Array) => number>('change'),
  flushFile: files<(file: number) => void>('change'),
  /** No change, since a run that is taken back may still use the file. */
  closeFile: files<(file: number) => void>('query'),
};

export type EffectName = keyof typeof EFFECTS;
