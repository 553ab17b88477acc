import type { Journal, JournalPosition } from '../../world/journal';
import type { Environment } from './environment';

/** Keeps what the user sees in step with the present. The journal sees that nothing shows twice. */
export class OutputTracker {
  /** How many lines of input stand in the output. */
  private linesShown = 0;

  constructor(
    private readonly environment: Pick<Environment, 'rewindable'>,
    private readonly journal: Journal,
  ) {}

  /** A run has just read this line. */
  read(position: JournalPosition, line: string, wasTypedEarlier: boolean): void {
    if (position.input <= this.linesShown) return;
    this.linesShown = position.input;
    if (wasTypedEarlier) this.environment.rewindable?.echo(line);
  }

  /** Takes back what lies beyond a run, if that can be done. */
  goBackTo(position: JournalPosition, lastLines: readonly string[]): void {
    const { rewindable } = this.environment;
    const { output, drawing } = this.journal.end;
    const isAhead =
      output > position.output || drawing > position.drawing || this.linesShown > position.input;
    if (rewindable === null || !isAhead) return;
    rewindable.rewind(position.output, position.drawing);
    for (const line of lastLines) rewindable.echo(line);
    this.resetTo(position);
  }

  /** All that comes after this is new. */
  resetTo(position: JournalPosition): void {
    this.journal.forgetShownAfter(position);
    this.linesShown = position.input;
  }
}
