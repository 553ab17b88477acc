/**
 * A worker of a page that was opened from a file shares no memory with it, and so cannot wait for
 * input. Instead the run is broken off, and starts again once the line has been typed. It gets the
 * answers that it got before, and so comes back to the same place; what it showed is not repeated.
 */
import { IoError, type Io } from '../../shared/languages/io';
import type { Outbox } from './outbox';
import { pause } from './pause';

/** Breaks off a run that wants a line which has not been typed. */
export class InputNeeded {}

export class Journal {
  /** To each question that a run has asked, in order. */
  private readonly answers: (string | number)[] = [];
  private written = 0;
  private drawn = 0;

  constructor(
    private readonly argv: readonly string[],
    private readonly outbox: Outbox,
  ) {}

  /** Answers the `readLine` that broke off the last run. */
  addLine(text: string): void {
    this.answers.push(text);
  }

  /** For a run from the start. */
  io(): Io {
    const seen = { answers: 0, written: 0, drawn: 0 };
    let hasInputEnded = false;
    const answer = <T extends string | number>(ask: () => T): T => {
      if (seen.answers === this.answers.length) this.answers.push(ask());
      return this.answers[seen.answers++] as T;
    };

    return {
      argv: this.argv,
      write: (text) => {
        const fresh = text.slice(this.written - seen.written);
        seen.written += text.length;
        this.written += fresh.length;
        if (fresh !== '') this.outbox.write(fresh);
      },
      draw: (command) => {
        if (seen.drawn++ < this.drawn) return;
        this.drawn++;
        this.outbox.draw(command);
      },
      readLine: () => {
        const line = hasInputEnded ? '' : answer<string>(breakOff);
        hasInputEnded = line === '';
        return line;
      },
      time: () => answer(() => Date.now() / 1000),
      monotonic: () => answer(() => performance.now() / 1000),
      entropy: () => answer(() => crypto.getRandomValues(new Uint32Array(1))[0]),
      sleep: (seconds) =>
        answer(() => {
          this.outbox.flush();
          pause(seconds * 1000);
          return seconds;
        }),
      readFile: refuseFiles,
      writeFile: refuseFiles,
      appendFile: refuseFiles,
      exists: refuseFiles,
      listFolder: refuseFiles,
    };
  }
}

function breakOff(): never {
  throw new InputNeeded();
}

function refuseFiles(path: string): never {
  throw new IoError(`cannot use ${path}: a program in a web page has no files`);
}
