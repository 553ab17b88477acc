import type { DrawCommand } from '../../shared/world/draw-command';
import type { FileChange } from './file-store';
import type { FromThread, Piece } from './messages';
import { pause } from './pause';

const PERIOD_MILLISECONDS = 50;
/** A program may save up its posts for a burst. */
const POSTS_IN_A_PERIOD = 5;
const MOST_SAVED_POSTS = 500;
/** In UTF-16 units of text. */
const LOAD_IN_A_PERIOD = 100_000;
const LOAD_OF_A_DRAW_COMMAND = 50;
const LOAD_OF_A_STORED_BYTE = 0.02;
const LOAD_OF_A_FLUSHED_FILE = 100;

/**
 * A running program never yields, so no timer can send its output later. Each piece is therefore
 * posted at once, until so many come that they are better gathered. The page cannot say when it has
 * had enough, so a program that floods it is slowed to a fixed rate.
 */
export class Outbox {
  takeChanges = (): FileChange[] => [];
  private pieces: Piece[] = [];
  private drawing: DrawCommand[] = [];
  private periodEnd = 0;
  private postsLeft = MOST_SAVED_POSTS;
  private load = 0;

  constructor(private readonly post: (message: FromThread) => void) {}

  write(kind: Piece['kind'], text: string): void {
    const last = this.pieces.at(-1);
    if (last?.kind === kind) last.text += text;
    else if (text !== '') this.pieces.push({ kind, text });
    this.offer(text.length);
  }

  draw(command: DrawCommand): void {
    this.drawing.push(command);
    this.offer(LOAD_OF_A_DRAW_COMMAND);
  }

  changeFile(bytes: number): void {
    this.offer(bytes * LOAD_OF_A_STORED_BYTE);
  }

  flushFile(): void {
    this.flush();
    this.offer(LOAD_OF_A_FLUSHED_FILE);
  }

  flush(): void {
    const { pieces, drawing } = this;
    const changes = this.takeChanges();
    if (pieces.length + drawing.length + changes.length === 0) return;
    this.post({ kind: 'output', pieces, drawing, changes });
    this.postsLeft = Math.max(0, this.postsLeft - 1);
    this.pieces = [];
    this.drawing = [];
  }

  private offer(load: number): void {
    const now = performance.now();
    if (now >= this.periodEnd) {
      const earned = POSTS_IN_A_PERIOD * (1 + (now - this.periodEnd) / PERIOD_MILLISECONDS);
      this.postsLeft = Math.min(this.postsLeft + earned, MOST_SAVED_POSTS);
      this.periodEnd = now + PERIOD_MILLISECONDS;
      this.load = 0;
    }
    this.load += load;
    const isFlooding = this.load > LOAD_IN_A_PERIOD;
    if (isFlooding || this.postsLeft >= 1) this.flush();
    if (isFlooding) pause(this.periodEnd - now);
  }
}
