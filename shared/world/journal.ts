/**
 * Lets a program be run again over the same course: it gets the answers that it got before, and
 * nothing reaches the world twice. Each device has a tape of its own, so that input which the user
 * has typed can be kept when the rest of a future is dropped.
 */
import { EFFECTS, type Device } from './effects';
import { IoError, wrapIo, type AnyCall, type Io } from './io';
import { NumberTape, ValueTape, type Tape } from './tapes';

/**
 * How much of each tape a run has used, in calls; text that is shown counts in UTF-16 units. It is
 * plain data, so a copy of it lets a run go on from the middle.
 */
export type JournalPosition = Record<Device, number>;

export function journalStart(): JournalPosition {
  return { output: 0, drawing: 0, screen: 0, input: 0, clock: 0, zone: 0, entropy: 0, files: 0 };
}

/** What these have answered suits any course that the program may take. */
const LASTING_DEVICES: readonly Device[] = ['input', 'entropy'];

const ANSWER_BYTES = 24;

function bytesOf(answer: unknown): number {
  if (typeof answer === 'string') return 16 + answer.length;
  if (answer instanceof Uint8Array) return 200 + answer.buffer.byteLength;
  if (Array.isArray(answer)) return answer.reduce<number>((sum, it) => sum + bytesOf(it), 32);
  return typeof answer === 'object' ? 200 : 0;
}

export class Journal {
  private readonly lengths = journalStart();
  /** A tape is made when its device first answers. What is shown needs none, only a length. */
  private readonly tapes: Partial<Record<Device, Tape>> = { clock: new NumberTape() };
  /** By a call's first argument, so that a file which is read again and again is kept once. */
  private readonly lastAnswers = new Map<string, unknown>();
  /** A game gets the very same answer for as long as no key moves. */
  private lastObject: unknown;

  constructor(private readonly world: Io) {}

  /** How far any run has come. */
  get end(): Readonly<JournalPosition> {
    return this.lengths;
  }

  /** Follows the tapes for as far as they go, and then the world. It moves the position on. */
  ioFrom(position: JournalPosition): Io {
    return wrapIo(this.world, (call, { kind, device }) => {
      if (kind === 'attach') return call;
      return kind === 'show'
        ? (shown) => this.show(position, device, call, shown)
        : (...args) => this.answer(position, device, call, args);
    });
  }

  /** The lines of input between two positions, as far as they have not been forgotten. */
  linesBetween(start: number, end: number): string[] {
    const answers = Array.from({ length: end - start }, (_, at) =>
      this.tapes.input!.get(start + at),
    );
    return answers.filter((answer) => typeof answer === 'string');
  }

  /** Roughly the memory that the answers after a position take. */
  bytesAfter(position: JournalPosition): number {
    const tapes = Object.entries(this.tapes) as [Device, Tape][];
    return tapes.reduce(
      (sum, [device, tape]) => sum + tape.bytesBetween(position[device], this.lengths[device]),
      0,
    );
  }

  /** No run goes back before this position any more. */
  forgetBefore(position: JournalPosition): void {
    const tapes = Object.entries(this.tapes) as [Device, Tape][];
    for (const [device, tape] of tapes) tape.forgetBefore(position[device]);
    this.lastAnswers.clear();
  }

  /** What was shown after this position has been taken back, so it is to be shown again. */
  forgetShownAfter(position: JournalPosition): void {
    for (const { kind, device } of Object.values(EFFECTS)) {
      if (kind === 'show') this.lengths[device] = position[device];
    }
  }

  /** The run takes another course from here. */
  forgetAfter(position: JournalPosition): void {
    for (const { device } of Object.values(EFFECTS)) {
      if (!LASTING_DEVICES.includes(device)) this.lengths[device] = position[device];
    }
  }

  /** Two engines may cut the same text into other pieces, so only part of a piece may be new. */
  private show(position: JournalPosition, device: Device, call: AnyCall, shown: unknown): void {
    const isText = typeof shown === 'string';
    const start = position[device];
    const end = start + (isText ? shown.length : 1);
    const known = this.lengths[device];
    if (end > known) {
      call(isText && known > start ? shown.slice(known - start) : shown);
      this.lengths[device] = end;
    }
    position[device] = end;
  }

  private answer(
    position: JournalPosition,
    device: Device,
    call: AnyCall,
    args: unknown[],
  ): unknown {
    const tape = (this.tapes[device] ??= new ValueTape());
    if (position[device] === this.lengths[device]) {
      const known = typeof args[0] === 'string' ? this.lastAnswers.get(args[0]) : this.lastObject;
      const answer = this.ask(call, args);
      tape.set(position[device], answer, ANSWER_BYTES + (answer === known ? 0 : bytesOf(answer)));
      if (typeof answer === 'object') this.lastObject = answer;
      this.lengths[device]++;
    }
    const answer = tape.get(position[device]++);
    if (answer instanceof IoError) throw answer;
    return answer;
  }

  /** A failure that the program may catch is an answer too. */
  private ask(call: AnyCall, args: unknown[]): unknown {
    try {
      const answer = call(...args);
      const [subject] = args;
      const isContent = typeof answer === 'string' || answer instanceof Uint8Array;
      if (!isContent || typeof subject !== 'string') return answer;
      if (answer !== this.lastAnswers.get(subject)) this.lastAnswers.set(subject, answer);
      return this.lastAnswers.get(subject);
    } catch (error) {
      if (error instanceof IoError) return error;
      throw error;
    }
  }
}
