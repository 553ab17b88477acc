/** Where the console's lines come from: a terminal with its line editor, or a pipe. */
import { createInterface, type CompleterResult, type Interface } from 'node:readline';
import { LineReader } from '../../electron/host/system/line-reader';
import { readInput, writeError } from '../../electron/host/system/standard-streams';
import type { Completions } from '../../shared/language/console';

/** Ctrl+C was pressed in place of a line. */
export const CANCELLED = Symbol('cancelled');

export interface Keyboard {
  readonly isTerminal: boolean;
  /** A line with its `\n`, if it has one; the empty string at the end of input. */
  readLine(prompt: string): Promise<string | typeof CANCELLED>;
  /** Calls `onInterrupt` at each Ctrl+C until the work is done. */
  whileRunning<T>(work: Promise<T>, onInterrupt: () => void): Promise<T>;
  close(): void;
}

const HISTORY_SIZE = 1000;

export class PipedKeyboard implements Keyboard {
  readonly isTerminal = false;
  private readonly reader = new LineReader(readInput);

  async readLine(): Promise<string> {
    return this.reader.readLine();
  }

  whileRunning<T>(work: Promise<T>, onInterrupt: () => void): Promise<T> {
    process.on('SIGINT', onInterrupt);
    return work.finally(() => process.off('SIGINT', onInterrupt));
  }

  close(): void {}
}

export class TerminalKeyboard implements Keyboard {
  readonly isTerminal = true;
  private editor: Interface | null;
  private history: string[] = [];
  /** Lines that were typed ahead or pasted. */
  private readonly waiting: string[] = [];
  private reader: ((line: string | typeof CANCELLED) => void) | null = null;
  private onInterrupt: (() => void) | null = null;

  constructor(private readonly complete: (line: string) => Promise<Completions>) {
    this.editor = this.openEditor();
  }

  async readLine(prompt: string): Promise<string | typeof CANCELLED> {
    const typedAhead = this.waiting.shift();
    if (typedAhead !== undefined) return typedAhead;
    // Ctrl+D closes the editor, but may have ended only a program's input.
    this.editor ??= this.openEditor();
    this.editor.setPrompt(prompt);
    this.editor.prompt(true);
    return new Promise((resolve) => (this.reader = resolve));
  }

  whileRunning<T>(work: Promise<T>, onInterrupt: () => void): Promise<T> {
    this.onInterrupt = onInterrupt;
    return work.finally(() => {
      this.onInterrupt = null;
      this.editor ??= this.openEditor();
    });
  }

  close(): void {
    this.editor?.removeAllListeners('close').close();
  }

  private openEditor(): Interface {
    const editor = createInterface({
      input: process.stdin,
      output: process.stderr,
      terminal: true,
      history: this.history,
      historySize: HISTORY_SIZE,
      completer: (line: string, done: (error: null, result: CompleterResult) => void) => {
        if (this.onInterrupt || line.trim() === '') return done(null, [[], line]);
        void this.complete(line).then(({ start, candidates }) =>
          done(null, [candidates.map(({ name }) => name), line.slice(start)]),
        );
      },
    });
    editor.on('history', (history: string[]) => (this.history = history));
    editor.on('line', (line) => this.deliver(`${line}\n`));
    editor.on('SIGINT', () => this.cancel(editor));
    editor.on('close', () => {
      this.editor = null;
      writeError('\n');
      this.deliver('');
    });
    return editor;
  }

  private deliver(line: string): void {
    const { reader } = this;
    this.reader = null;
    if (reader) reader(line);
    else this.waiting.push(line);
  }

  private cancel(editor: Interface): void {
    editor.write(null, { ctrl: true, name: 'e' });
    if (editor.line !== '') editor.write(null, { ctrl: true, name: 'u' });
    writeError('^C\n');
    this.waiting.length = 0;
    const { reader } = this;
    this.reader = null;
    if (reader) reader(CANCELLED);
    else this.onInterrupt?.();
  }
}
