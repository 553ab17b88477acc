import { afterNextPaint } from '../workbench/paint';
import { OutputLog, type OutputBlock, type OutputPiece } from './output-log';

const LEAST_DELAY_MS = 16;
const MOST_DELAY_MS = 1000;
/** Redrawing waits this many times as long as the last one took, to leave time for the user. */
const IDLE_FACTOR = 3;

/** What a transcript shows. It follows the log only as often as the window can afford. */
export class Output {
  blocks = $state.raw<readonly OutputBlock[]>([]);
  dropped = $state.raw({ length: 0, lines: 0 });

  private log = new OutputLog();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private delay = LEAST_DELAY_MS;

  append(piece: OutputPiece): void {
    this.log.append(piece);
    this.timer ??= setTimeout(() => this.publish(), this.delay);
  }

  /** Adds whole lines from the IDE, starting on a line of their own. */
  say(...pieces: readonly OutputPiece[]): void {
    if (!this.log.isAtLineStart) this.append({ kind: 'note', text: '\n' });
    for (const piece of pieces) this.append(piece);
  }

  cutTo(written: number): void {
    this.log.cutTo(written);
    this.publish();
  }

  clear(): void {
    this.log.clear();
    this.publish();
  }

  /** For a new run. */
  reset(): void {
    this.log = new OutputLog();
    this.publish();
  }

  /** Shows all that has arrived. */
  publish(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.blocks = [...this.log.blocks];
    this.dropped = this.log.dropped;
    const start = performance.now();
    afterNextPaint(() => {
      const took = performance.now() - start;
      this.delay = Math.min(MOST_DELAY_MS, Math.max(LEAST_DELAY_MS, IDLE_FACTOR * took));
    });
  }
}

export const output = new Output();
