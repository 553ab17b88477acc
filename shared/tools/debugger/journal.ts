/** What the world answered a program, so that a replay can get the same answers. */
import { IoError, type Io } from '../../world/io';

const CHUNK = 4096;

/** How much of each tape a run has used. */
export interface JournalPosition {
  lines: number;
  seeds: number;
  clock: number;
  files: number;
}

export function journalStart(): JournalPosition {
  return { lines: 0, seeds: 0, clock: 0, files: 0 };
}

/** A program may ask the time millions of times, so those answers take 8 bytes each. */
class NumberTape {
  length = 0;
  private readonly chunks: Float64Array[] = [];

  at(index: number): number {
    return this.chunks[Math.floor(index / CHUNK)][index % CHUNK];
  }

  push(value: number): void {
    const index = this.length++;
    (this.chunks[Math.floor(index / CHUNK)] ??= new Float64Array(CHUNK))[index % CHUNK] = value;
  }
}

export type Answers = Omit<Io, 'argv' | 'write' | 'draw'>;

export class Journal {
  private readonly lines: string[] = [];
  private readonly seeds: number[] = [];
  private readonly clock = new NumberTape();
  private readonly files: unknown[] = [];
  /** A file that is read again and again is kept once. */
  private readonly lastTexts = new Map<string, string>();

  constructor(private readonly world: Answers) {}

  get lineCount(): number {
    return this.lines.length;
  }

  /** Answers from the tapes for as far as they go, and after that from the world. */
  answersFrom(position: JournalPosition): Answers {
    const { world, lines, seeds, clock, files } = this;
    const fromClock = (ask: () => number): number => {
      if (position.clock === clock.length) clock.push(ask());
      return clock.at(position.clock++);
    };
    const fromFiles = <T>(ask: () => T): T => {
      if (position.files === files.length) files.push(attempt(ask));
      const answer = files[position.files++];
      if (answer instanceof IoError) throw answer;
      return answer as T;
    };
    return {
      readLine: () => {
        if (position.lines === lines.length) lines.push(world.readLine());
        return lines[position.lines++];
      },
      entropy: () => (seeds[position.seeds++] ??= world.entropy()),
      time: () => fromClock(() => world.time()),
      monotonic: () => fromClock(() => world.monotonic()),
      sleep: (seconds) => void fromClock(() => (world.sleep(seconds), seconds)),
      readFile: (path) => fromFiles(() => this.readText(path)),
      writeFile: (path, text) => fromFiles(() => world.writeFile(path, text)),
      appendFile: (path, text) => fromFiles(() => world.appendFile(path, text)),
      exists: (path) => fromFiles(() => world.exists(path)),
      listFolder: (path) => [...fromFiles(() => world.listFolder(path))],
    };
  }

  /** The run takes another course from here. Input and seeds suit any course, so they stay. */
  forgetAfter(position: JournalPosition): void {
    this.clock.length = position.clock;
    this.files.length = position.files;
  }

  private readText(path: string): string {
    const text = this.world.readFile(path);
    if (text !== this.lastTexts.get(path)) this.lastTexts.set(path, text);
    return this.lastTexts.get(path)!;
  }
}

function attempt<T>(ask: () => T): T | IoError {
  try {
    return ask();
  } catch (error) {
    if (error instanceof IoError) return error;
    throw error;
  }
}
