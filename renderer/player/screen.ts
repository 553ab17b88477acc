import type { DrawCommand } from '../../shared/drawing/draw-command';
import { drawingToSvg } from '../../shared/drawing/svg';
import { MOST_OUTPUT } from './messages';

type Kind = 'output' | 'typed' | 'error';

const LEAST_DELAY_MILLISECONDS = 16;
/** Redrawing waits this many times as long as the last one took, to leave time for the user. */
const IDLE_FACTOR = 3;
/** How near the end, in pixels, the output must be scrolled for it to follow what is new. */
const FOLLOWING_MARGIN = 40;

/** Shows a run's text and drawing, as often as the page can afford. */
export class Screen {
  private pending: { kind: Kind; text: string }[] = [];
  private length = 0;
  private commands: DrawCommand[] = [];
  private isDrawingStale = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private delay = LEAST_DELAY_MILLISECONDS;

  constructor(
    private readonly output: HTMLElement,
    private readonly droppedNote: HTMLElement,
    private readonly drawing: HTMLElement,
  ) {}

  write(kind: Kind, text: string): void {
    const last = this.pending.at(-1);
    if (last?.kind === kind) last.text = (last.text + text).slice(-2 * MOST_OUTPUT);
    else if (text !== '') this.pending.push({ kind, text });
    this.timer ??= setTimeout(() => this.update(), this.delay);
  }

  draw(commands: readonly DrawCommand[]): void {
    for (const command of commands) {
      if (command.kind === 'clear') this.commands = [];
      else this.commands.push(command);
      this.isDrawingStale = true;
    }
  }

  clear(): void {
    this.pending = [];
    this.commands = [];
    this.length = 0;
    this.output.replaceChildren();
    this.isDrawingStale = false;
    this.droppedNote.hidden = this.drawing.hidden = true;
  }

  update(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const start = performance.now();
    const { output } = this;
    const isFollowing =
      output.scrollHeight - output.scrollTop - output.clientHeight < FOLLOWING_MARGIN;
    for (const { kind, text } of this.pending.splice(0)) {
      output.append(
        Object.assign(document.createElement('span'), { className: kind, textContent: text }),
      );
      this.length += text.length;
    }
    this.dropOldest();
    if (this.isDrawingStale) {
      this.drawing.innerHTML = drawingToSvg(this.commands);
      this.drawing.hidden = this.isDrawingStale = false;
    }
    if (isFollowing) output.scrollTop = output.scrollHeight;
    this.delay = Math.max(LEAST_DELAY_MILLISECONDS, IDLE_FACTOR * (performance.now() - start));
  }

  private dropOldest(): void {
    while (this.length > MOST_OUTPUT) {
      const first = this.output.firstChild!;
      const text = first.textContent!;
      const excess = Math.min(this.length - MOST_OUTPUT, text.length);
      if (excess === text.length) first.remove();
      else first.textContent = text.slice(excess);
      this.length -= excess;
      this.droppedNote.hidden = false;
    }
  }
}
