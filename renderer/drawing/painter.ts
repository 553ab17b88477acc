import {
  joinLines,
  marksOf,
  DEFAULT_FONT,
  familiesOf,
  type Color,
  type DrawCommand,
  type Line,
  type Mark,
  type Point,
} from '../../shared/world/draw-command';
import type { Drawing } from './drawing';
import { isSameView, type Size, type View } from './view';

/** A large drawing takes several frames, so that the window stays responsive. */
const COMMANDS_IN_A_FRAME = 8000;

/** Fewer strokes are faster, until their lines cross each other too often. */
const LINES_IN_A_STROKE = 8;

/** However far the view is zoomed out, a line stays this many pixels wide. */
const THINNEST_LINE = 0.6;

interface Scene {
  readonly drawing: Drawing;
  readonly erasures: number;
  readonly background: Color;
  readonly view: View;
  readonly size: Size;
}

/** Keeps a canvas up to date with a drawing, painting only what is new where it can. */
export class Painter {
  private readonly context: CanvasRenderingContext2D;
  private scene: Scene | null = null;
  private painted = 0;
  private frame = 0;

  constructor(private readonly canvas: HTMLCanvasElement) {
    // This option keeps the painting off the graphics card, whose emulation is slow at short lines.
    this.context = canvas.getContext('2d', { willReadFrequently: true })!;
  }

  show(drawing: Drawing, view: View, size: Size): void {
    const { scene } = this;
    const goesOn =
      scene?.drawing === drawing &&
      scene.erasures === drawing.erasures &&
      scene.background === drawing.background &&
      isSameView(scene.view, view) &&
      scene.size.width === size.width &&
      scene.size.height === size.height;
    if (!goesOn) {
      this.scene = {
        drawing,
        erasures: drawing.erasures,
        background: drawing.background,
        view,
        size,
      };
      this.painted = 0;
    }
    this.schedule();
  }

  dispose(): void {
    cancelAnimationFrame(this.frame);
  }

  private schedule(): void {
    this.canvas.ariaBusy = 'true';
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (this.paintSome(this.scene!)) this.canvas.ariaBusy = 'false';
      else this.schedule();
    });
  }

  /** Tells whether that was all. */
  private paintSome({ drawing, background, view, size }: Scene): boolean {
    if (this.painted === 0) this.prepare(view, size, background);
    const { visible } = drawing;
    const end = Math.min(visible.length, this.painted + COMMANDS_IN_A_FRAME);
    const commands = visible.slice(earliestAffected(visible, this.painted, end), end);
    for (const part of joinLines(marksOf(commands), LINES_IN_A_STROKE)) {
      if (Array.isArray(part)) this.stroke(part, view.scale);
      else this.fill(part);
    }
    this.painted = end;
    return end === visible.length;
  }

  private prepare({ x, y, scale }: View, { width, height }: Size, background: Color): void {
    const { canvas, context } = this;
    canvas.width = Math.round(width * devicePixelRatio);
    canvas.height = Math.round(height * devicePixelRatio);
    context.fillStyle = background;
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.translate(canvas.width / 2, canvas.height / 2);
    context.scale(scale * devicePixelRatio, scale * devicePixelRatio);
    context.translate(-x, -y);
    context.lineCap = context.lineJoin = 'round';
  }

  private stroke(lines: readonly Line[], scale: number): void {
    const { context } = this;
    const { color, width } = lines[0];
    if (width === 0) return;
    context.strokeStyle = color;
    context.lineWidth = Math.max(width, THINNEST_LINE / scale);
    context.beginPath();
    for (const { points } of lines) this.trace(points);
    context.stroke();
  }

  private fill(mark: Exclude<Mark, Line>): void {
    const { context } = this;
    context.fillStyle = mark.color;
    if (mark.kind === 'text') return this.write(mark);
    context.beginPath();
    if (mark.kind === 'fill') this.trace(mark.points);
    else context.arc(mark.at[0], -mark.at[1], mark.diameter / 2, 0, 2 * Math.PI);
    context.fill('evenodd');
  }

  private write({
    at,
    text,
    align = 'left',
    font = DEFAULT_FONT,
  }: Extract<Mark, { kind: 'text' }>): void {
    const { context } = this;
    const style = `${font.isItalic ? 'italic ' : ''}${font.isBold ? 'bold ' : ''}`;
    context.font = `${style}${font.size}px ${familiesOf(font)}`;
    context.textAlign = align;
    context.fillText(text, at[0], -at[1]);
  }

  private trace(points: readonly Point[]): void {
    this.context.moveTo(points[0][0], -points[0][1]);
    for (let at = 1; at < points.length; at++) this.context.lineTo(points[at][0], -points[at][1]);
  }
}

/** A fill goes beneath its outline, so an outline that is already there is painted again. */
function earliestAffected(commands: readonly DrawCommand[], start: number, end: number): number {
  let earliest = start;
  for (let at = start; at < end; at++) {
    const command = commands[at];
    if (command.kind === 'fill') earliest = Math.min(earliest, at - command.under);
  }
  return Math.max(0, earliest);
}
