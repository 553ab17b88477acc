import type { Journal, JournalPosition } from '../../world/journal';
import type { Environment } from './environment';

/** A logpoint's message that has been shown. */
interface Message {
  readonly breakpointId: number;
  readonly step: number;
  /** How many lines of input had been read by then. */
  readonly input: number;
  /** Its length and that of all the messages before it. */
  readonly totalLength: number;
}

/** As much of a run as tells what it has shown. */
export interface RunState {
  readonly target: { readonly steps: number };
  readonly position: JournalPosition;
  /** The lines of input that have been read since the last output. */
  readonly lastLines: readonly string[];
}

/** Keeps what the user sees in step with the present. The journal sees that nothing shows twice. */
export class OutputTracker {
  /** How many lines of input stand in the output. */
  private linesShown = 0;
  /** In the order in which they were shown, which is that of their steps if output is rewound. */
  private messages: Message[] = [];
  private readonly messageKeys = new Set<string>();

  constructor(
    private readonly environment: Pick<Environment, 'rewindable' | 'print'>,
    private readonly journal: Journal,
  ) {}

  /** A run has just read this line. */
  read(position: JournalPosition, line: string, wasTypedEarlier: boolean): void {
    if (position.input <= this.linesShown) return;
    this.linesShown = position.input;
    if (wasTypedEarlier) this.environment.rewindable?.echo(line);
  }

  /** Shows the message of a logpoint that a run has reached, unless it still stands there. */
  log({ target, position }: RunState, breakpointId: number, text: string): void {
    const totalLength = this.loggedLength + text.length;
    const message = { breakpointId, step: target.steps, input: position.input, totalLength };
    if (this.messageKeys.has(keyOf(message))) return;
    this.messageKeys.add(keyOf(message));
    this.messages.push(message);
    const { environment } = this;
    if (environment.rewindable) environment.rewindable.log(text);
    else environment.print(text);
  }

  /** Takes back what lies beyond a run, if that can be done. */
  goBackTo(run: RunState): void {
    const { rewindable } = this.environment;
    const { target, position, lastLines } = run;
    const { output, drawing } = this.journal.end;
    const isAhead =
      output > position.output ||
      drawing > position.drawing ||
      this.linesShown > position.input ||
      (this.messages.at(-1)?.step ?? -1) > target.steps;
    if (rewindable === null || !isAhead) return;
    this.resetTo(run);
    rewindable.rewind(position.output + this.loggedLength, position.drawing);
    const sinceMessage = position.input - (this.messages.at(-1)?.input ?? 0);
    for (const line of lastLines.slice(Math.max(0, lastLines.length - sinceMessage))) {
      rewindable.echo(line);
    }
  }

  /** All that comes after this is new. */
  resetTo({ target, position }: RunState): void {
    this.journal.forgetShownAfter(position);
    this.linesShown = position.input;
    for (const message of this.messages) {
      if (message.step > target.steps) this.messageKeys.delete(keyOf(message));
    }
    this.messages = this.messages.filter(({ step }) => step <= target.steps);
  }

  private get loggedLength(): number {
    return this.messages.at(-1)?.totalLength ?? 0;
  }
}

function keyOf({ breakpointId, step }: Message): string {
  return `${breakpointId} ${step}`;
}
