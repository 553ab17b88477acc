import { ConsoleProcess } from '../../electron/host/console/console-process';
import { absolutePath, diskTree, shortPath } from '../../electron/host/system/disk';
import {
  endIfUnread,
  wantsColor,
  writeError,
  writeOutput,
} from '../../electron/host/system/standard-streams';
import { spawnWithNode } from '../../electron/host/workers/spawner';
import { WorkerProcess } from '../../electron/host/workers/worker-process';
import { version } from '../../package.json';
import { labelled } from '../../shared/language/console';
import type { Completions, Interaction } from '../../shared/language/console';
import type { Language } from '../../shared/language/language';
import { describeLoss, type ConsoleAnswer } from '../../shared/protocol/console';
import { UsageError } from '../fault';
import { ConsoleDisplay } from '../pictures/console-display';
import { CANCELLED, PipedKeyboard, TerminalKeyboard, type Keyboard } from './keyboard';

const FIRST_PROMPT = '>>> ';
const NEXT_PROMPT = '... ';

/** How long an entry may ignore Ctrl+C before the next one restarts the console. */
const PATIENCE_MILLISECONDS = 1000;

/** Gives the exit status. */
export async function runRepl(
  language: Language,
  interaction: Interaction,
  file: string | null,
): Promise<number> {
  if (file !== null && diskTree.read(file) === null) {
    throw new UsageError(`there is no file ${shortPath(file)}`);
  }
  const repl = new Repl(language, interaction);
  try {
    return await repl.converse(file);
  } finally {
    repl.close();
  }
}

/** Results and the program's output go to standard output; prompts and errors do not. */
class Repl {
  private readonly folder = absolutePath('.');
  private readonly keyboard: Keyboard = process.stdin.isTTY
    ? new TerminalKeyboard((line) => this.complete(line))
    : new PipedKeyboard();
  private readonly display: ConsoleDisplay = new ConsoleDisplay(
    this.keyboard.isTerminal,
    (gesture) => this.console.gesture(gesture),
  );
  private readonly console = new ConsoleProcess(
    () => new WorkerProcess(spawnWithNode, 'console'),
    () => ({ folder: this.folder, colour: wantsColor() }),
    {
      onOutput: (text, stream) => (stream === 'stdout' ? this.show(text) : writeError(text)),
      onDrawing: (commands) => {
        for (const command of commands) this.display.accept({ kind: 'draw', command });
      },
      onStage: (update) => this.display.accept({ kind: 'stage', update }),
      onInputRequest: () => void this.supplyInput(),
    },
  );
  /** The lines of an entry that is not yet complete. */
  private pending = '';
  /** What has been shown since the last line ended. */
  private openLine = '';

  constructor(
    private readonly language: Language,
    private readonly interaction: Interaction,
  ) {}

  async converse(file: string | null): Promise<number> {
    if (this.keyboard.isTerminal) {
      writeError(`${this.language.name} console ${version}. Try .help; Ctrl+D leaves.\n`);
    }
    let status = file === null ? null : await this.run(null, file);
    while (status === null) {
      const text = await this.readEntry();
      status = text === null ? 0 : await this.run(text, this.folder);
    }
    return status;
  }

  close(): void {
    this.console.close();
    this.display.close();
    this.keyboard.close();
  }

  /** Null at the end of input. What is unfinished by then is run, to say what it lacks. */
  private async readEntry(): Promise<string | null> {
    for (this.pending = ''; ;) {
      const line = await this.keyboard.readLine(this.pending === '' ? FIRST_PROMPT : NEXT_PROMPT);
      if (line === '') return this.pending === '' ? null : this.pending.trimEnd();
      this.pending = line === CANCELLED ? '' : this.pending + line;
      const text = this.pending.replace(/\n$/, '');
      if (text.trim() === '') this.pending = '';
      else if (!this.interaction.isUnfinished(text)) return text;
    }
  }

  private async complete(line: string): Promise<Completions> {
    const { pending } = this;
    const { start, candidates } = await this.console.complete(this.language.id, pending + line);
    return { start: start - pending.length, candidates };
  }

  /** Gives an exit status, or null to go on. */
  private async run(text: string | null, target: string): Promise<number | null> {
    const { folder } = this;
    const launch = { target, args: [], unsaved: {}, folder, title: '', isUntitled: false };
    const running = this.console.enter({ language: this.language.id, text, launch });
    let firstInterrupt: number | undefined;
    const answer = await this.keyboard.whileRunning(running, () => {
      firstInterrupt ??= performance.now();
      if (performance.now() - firstInterrupt > PATIENCE_MILLISECONDS) this.console.restart();
      else this.console.interrupt();
    });
    this.report(answer);
    return answer.kind === 'exited' ? answer.exitCode : null;
  }

  private report(answer: ConsoleAnswer): void {
    const echo = answer.kind === 'done' ? answer.echo : null;
    if (this.openLine !== '' && (echo || this.keyboard.isTerminal)) this.show('\n');
    // A script that reads the results gets them as they can be entered again.
    if (echo) this.show(`${this.keyboard.isTerminal ? labelled(echo) : echo.text}\n`);
    else if (answer.kind === 'interrupted') writeError('Interrupted\n');
    else if (answer.kind === 'lost') writeError(`${describeLoss(answer.reason)}\n`);
    else if (answer.kind !== 'done') writeError(answer.report);
    for (const notice of answer.notices ?? []) writeError(`note: ${notice}\n`);
  }

  private show(text: string): void {
    endIfUnread();
    writeOutput(text);
    const lineStart = text.lastIndexOf('\n') + 1;
    this.openLine = (lineStart > 0 ? text.slice(lineStart) : this.openLine + text).slice(-1000);
  }

  /** The line editor redraws its line, so it is given the program's own prompt. */
  private async supplyInput(): Promise<void> {
    const line = await this.keyboard.readLine(this.openLine);
    if (this.keyboard.isTerminal) this.openLine = '';
    if (line === CANCELLED) this.console.interrupt();
    else this.console.input(line);
  }
}
