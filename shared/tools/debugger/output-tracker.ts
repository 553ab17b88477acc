import type { Journal, JournalPosition } from '../../world/journal';
import type { Environment } from './environment';

/** A logpoint's message that has been shown. */
interface Message {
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
  /** How many lines had been read when the program last wrote something. */
  readonly inputAtOutput: number;
}

/** The steps from one message of a logpoint to another, between which none has been left out. */
interface Logged {
  readonly breakpointId: number;
  readonly first: number;
  last: number;
}

/** Far more than Output shows, which keeps only its last lines. */
const MOST_MESSAGES = 100_000;

/** Keeps what the user sees in step with the present. The journal sees that nothing shows twice. */
export class OutputTracker {
  /** How many lines of input stand in the output. */
  private linesShown = 0;
  /** The latest, in the order of their steps. There are none if output cannot be taken back. */
  private messages: Message[] = [];
  private logged: Logged[] = [];
  /** By breakpoint, what its next message will extend. */
  private readonly logging = new Map<number, Logged>();

  constructor(
    private readonly environment: Pick<Environment, 'rewindable' | 'print'>,
    private readonly journal: Journal,
  ) {}

  /** Whether all that comes before a position stands in the output. */
  hasShown({ output, drawing, input }: Readonly<JournalPosition>): boolean {
    const { end } = this.journal;
    return output <= end.output && drawing <= end.drawing && input <= this.linesShown;
  }

  /** A run has just read this line. */
  read(position: JournalPosition, line: string, wasTypedEarlier: boolean): void {
    if (position.input <= this.linesShown) return;
    this.linesShown = position.input;
    if (wasTypedEarlier) this.environment.rewindable?.echo(line);
  }

  /** Shows the message of a logpoint that a run has reached, unless it still stands there. */
  log({ target, position }: RunState, breakpointId: number, text: string): void {
    if (!this.isNew(breakpointId, target.steps)) return;
    const { rewindable } = this.environment;
    if (rewindable === null) return this.environment.print(text);
    const totalLength = this.loggedLength + text.length;
    this.messages.push({ step: target.steps, input: position.input, totalLength });
    if (this.messages.length > 2 * MOST_MESSAGES) this.messages.splice(0, MOST_MESSAGES);
    rewindable.log(text);
  }

  /** Takes back what lies beyond a run, if that can be done. */
  goBackTo(run: RunState): void {
    const { rewindable } = this.environment;
    const { target, position, inputAtOutput } = run;
    const { output, drawing } = this.journal.end;
    const isAhead =
      output > position.output ||
      drawing > position.drawing ||
      this.linesShown > position.input ||
      (this.messages.at(-1)?.step ?? -1) > target.steps;
    if (rewindable === null || !isAhead) return;
    this.resetTo(run);
    rewindable.rewind(position.output + this.loggedLength, position.drawing);
    const firstLine = Math.max(inputAtOutput, this.messages.at(-1)?.input ?? 0);
    for (const line of this.journal.linesBetween(firstLine, position.input)) rewindable.echo(line);
  }

  /** All that comes after this is new. */
  resetTo({ target, position }: RunState): void {
    this.journal.forgetShownAfter(position);
    this.linesShown = position.input;
    this.messages.length = this.messages.findLastIndex(({ step }) => step <= target.steps) + 1;
    this.logged = this.logged.filter(({ first }) => first <= target.steps);
    for (const logged of this.logged) logged.last = Math.min(logged.last, target.steps);
    this.logging.clear();
  }

  private get loggedLength(): number {
    return this.messages.at(-1)?.totalLength ?? 0;
  }

  private isNew(breakpointId: number, step: number): boolean {
    const covers = (it: Logged): boolean =>
      it.breakpointId === breakpointId && it.first <= step && step <= it.last;
    if (this.logged.some(covers)) return false;
    let logged = this.logging.get(breakpointId);
    if (!logged || step < logged.first) {
      this.logging.set(breakpointId, (logged = { breakpointId, first: step, last: step }));
      this.logged.push(logged);
    }
    logged.last = step;
    return true;
  }
}
