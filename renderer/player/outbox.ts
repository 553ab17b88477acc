import type { DrawCommand } from '../../shared/drawing/draw-command';
import { MOST_OUTPUT, type FromThread } from './messages';

const PERIOD_MILLISECONDS = 100;
const POSTS_IN_A_PERIOD = 200;

/**
 * A running program never yields, so no timer can send its output later. Each piece is therefore
 * posted at once, until so many come that the page would drown; then they are gathered.
 */
export class Outbox {
  private text = '';
  private drawing: DrawCommand[] = [];
  private periodEnd = 0;
  private postsLeft = 0;

  constructor(private readonly post: (message: FromThread) => void) {}

  write(text: string): void {
    this.text += text;
    // Keeping more than the page does lets it see that something was dropped.
    if (this.text.length > 4 * MOST_OUTPUT) this.text = this.text.slice(-2 * MOST_OUTPUT);
    this.offer();
  }

  draw(command: DrawCommand): void {
    this.drawing.push(command);
    this.offer();
  }

  flush(): void {
    const { text, drawing } = this;
    if (text === '' && drawing.length === 0) return;
    this.post({ kind: 'output', text, drawing });
    this.postsLeft -= 1 + (POSTS_IN_A_PERIOD * text.length) / MOST_OUTPUT;
    this.text = '';
    this.drawing = [];
  }

  private offer(): void {
    const now = performance.now();
    if (now >= this.periodEnd) {
      this.periodEnd = now + PERIOD_MILLISECONDS;
      this.postsLeft = POSTS_IN_A_PERIOD;
    }
    if (this.postsLeft > 0) this.flush();
  }
}
