import type { DrawCommand } from '../../world/draw-command';
import type { Surroundings } from './environment';

/** How much a run has shown. */
export interface Showing {
  written: number;
  drawn: number;
  /** Lines of input. */
  lines: number;
  /** Those that have been read since the last output. */
  lastLines: string[];
}

/** Keeps what the user sees in step with the present, however many runs pass over the same past. */
export class Screen {
  private shown = { written: 0, drawn: 0, lines: 0 };

  constructor(private readonly surroundings: Pick<Surroundings, 'io' | 'screen'>) {}

  write(run: Showing, text: string): void {
    if (text === '') return;
    run.written += text.length;
    if (run.lastLines.length > 0) run.lastLines = [];
    if (run.written <= this.shown.written) return;
    this.shown.written = run.written;
    this.surroundings.io.write(text);
  }

  draw(run: Showing, command: DrawCommand): void {
    if (++run.drawn <= this.shown.drawn) return;
    this.shown.drawn = run.drawn;
    this.surroundings.io.draw(command);
  }

  read(run: Showing, line: string, wasTypedEarlier: boolean): void {
    run.lastLines.push(line);
    if (++run.lines <= this.shown.lines) return;
    this.shown.lines = run.lines;
    if (wasTypedEarlier) this.surroundings.screen?.echo(line);
  }

  /** Takes back what lies beyond a run, if that can be done. */
  goBackTo(run: Showing): void {
    const { screen } = this.surroundings;
    const { written, drawn, lines } = this.shown;
    const isAhead = written > run.written || drawn > run.drawn || lines > run.lines;
    if (screen === null || !isAhead) return;
    screen.rewind(run.written, run.drawn);
    for (const line of run.lastLines) screen.echo(line);
    this.startAfresh(run);
  }

  /** All that comes after this is new. */
  startAfresh({ written, drawn, lines }: Showing): void {
    this.shown = { written, drawn, lines };
  }
}
