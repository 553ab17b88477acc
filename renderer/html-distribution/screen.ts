import type { DrawCommand } from '../../shared/world/draw-command';
import { drawingToSvg } from '../../shared/world/drawing-svg';
import { isLowSurrogate } from '../../shared/text/source';
import { create } from './elements';

type Kind = 'output' | 'typed' | 'error';

/** Of the output, in UTF-16 units, the last so many are kept. */
const MOST_OUTPUT = 1_000_000;
/** Text goes into blocks, so that the browser lays out only those in view. */
const BLOCK_LENGTH = 8192;
const LINE_HEIGHT_EMS = 1.45;
const LEAST_DELAY_MILLISECONDS = 16;
/** Redrawing waits this many times as long as the last one took, to leave time for the user. */
const IDLE_FACTOR = 3;
/** How near the end, in pixels, the output must be scrolled for it to follow what is new. */
const FOLLOWING_MARGIN = 40;

/** Shows a run's text and drawing, as often as the page can afford. */
export class Screen {
  private pending: { kind: Kind; text: string }[] = [];
  private length = 0;
  private openBlock: HTMLElement | null = null;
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
    if (last?.kind === kind) last.text += text;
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
    this.openBlock = null;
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
      this.append(kind, text.slice(-MOST_OUTPUT - 1));
    }
    this.dropOldest();
    if (this.isDrawingStale) {
      this.drawing.innerHTML = drawingToSvg(this.commands);
      this.drawing.hidden = this.isDrawingStale = false;
    }
    if (isFollowing) output.scrollTop = output.scrollHeight;
    this.delay = Math.max(LEAST_DELAY_MILLISECONDS, IDLE_FACTOR * (performance.now() - start));
  }

  private append(kind: Kind, text: string): void {
    for (let rest = text; rest !== '';) {
      const block = (this.openBlock ??= this.output.appendChild(document.createElement('div')));
      const end = endOfBlock(rest, block.textContent!.length);
      const textContent = rest.slice(0, end);
      block.append(create('span', { className: kind, textContent }));
      this.length += textContent.length;
      rest = rest.slice(textContent.length);
      if (end === undefined) continue;
      block.className = 'full';
      const lines = block.textContent!.split('\n').length;
      block.style.containIntrinsicHeight = `auto ${lines * LINE_HEIGHT_EMS}em`;
      this.openBlock = null;
    }
  }

  private dropOldest(): void {
    while (this.length > MOST_OUTPUT) {
      const first = this.output.firstChild!;
      this.length -= first.textContent!.length;
      first.remove();
      this.droppedNote.hidden = false;
    }
  }
}

/** Where in a text a block that has so much already ends: after a line, unless that is very long. */
function endOfBlock(text: string, used: number): number | undefined {
  const lengthLeft = Math.max(0, 2 * BLOCK_LENGTH - used);
  const lineEnd = text.slice(0, lengthLeft).indexOf('\n', BLOCK_LENGTH - used);
  if (lineEnd >= 0) return lineEnd + 1;
  if (text.length <= lengthLeft) return undefined;
  return isLowSurrogate(text.charCodeAt(lengthLeft)) ? lengthLeft + 1 : lengthLeft;
}
