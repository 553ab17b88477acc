import type { DrawCommand } from '../../world/draw-command';
import type { Environment } from './environment';

/** How much a run has shown. */
export interface OutputPosition {
  written: number;
  drawn: number;
  /** Lines of input. */
  lines: number;
  /** Those that have been read since the last output. */
  lastLines: string[];
}

/** Keeps what the user sees in step with the present, however many runs pass over the same past. */
export class OutputTracker {
  private shown = { written: 0, drawn: 0, lines: 0 };

  constructor(private readonly environment: Pick<Environment, 'io' | 'rewindable'>) {}

  write(run: OutputPosition, text: string): void {
    if (text === '') return;
    run.written += text.length;
    if (run.lastLines.length > 0) run.lastLines = [];
    if (run.written <= this.shown.written) return;
    this.shown.written = run.written;
    this.environment.io.write(text);
  }

  draw(run: OutputPosition, command: DrawCommand): void {
    if (++run.drawn <= this.shown.drawn) return;
    this.shown.drawn = run.drawn;
    this.environment.io.draw(command);
  }

  read(run: OutputPosition, line: string, wasTypedEarlier: boolean): void {
    run.lastLines.push(line);
    if (++run.lines <= this.shown.lines) return;
    this.shown.lines = run.lines;
    if (wasTypedEarlier) this.environment.rewindable?.echo(line);
  }

  /** Takes back what lies beyond a run, if that can be done. */
  goBackTo(run: OutputPosition): void {
    const { rewindable } = this.environment;
    const { written, drawn, lines } = this.shown;
    const isAhead = written > run.written || drawn > run.drawn || lines > run.lines;
    if (rewindable === null || !isAhead) return;
    rewindable.rewind(run.written, run.drawn);
    for (const line of run.lastLines) rewindable.echo(line);
    this.resetTo(run);
  }

  /** All that comes after this is new. */
  resetTo({ written, drawn, lines }: OutputPosition): void {
    this.shown = { written, drawn, lines };
  }
}
