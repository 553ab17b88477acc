import { inkOnDark } from '../../shared/stage/chart-inks';
import { describePicture, parseShapes, type Ink, type Shape } from '../../shared/stage/shapes';
import type { Sheet } from '../../shared/stage/stage';
import { followGestures } from './gestures';
import { ShapePainter } from './paint-shapes';
import type { Show } from './show';

/** What the canvas holds, so that only what is new need be painted. */
interface Painted {
  readonly sheet: Sheet;
  readonly scale: number;
  readonly readyImages: number;
  readonly painter: ShapePainter;
  count: number;
  /** The last of its texts. */
  texts: Shape[];
}

const MOST_TEXTS = 100;

/** Shows the picture that a show is turned to, as large as fits in the middle of an element. */
export class PictureView {
  readonly canvas = document.createElement('canvas');
  /** The second option keeps the painting off the graphics card, whose emulation is slower. */
  private readonly context = this.canvas.getContext('2d', {
    alpha: false,
    willReadFrequently: true,
  })!;
  private readonly observer: ResizeObserver;
  private readonly stopWatching: () => void;
  private room = { width: 0, height: 0 };
  private painted: Painted | null = null;
  private request = 0;
  private isDark = false;

  constructor(
    parent: HTMLElement,
    private readonly show: Show,
  ) {
    const { canvas } = this;
    canvas.tabIndex = 0;
    canvas.style.cssText = 'position: absolute; inset: 0; margin: auto; width: 0; height: 0';
    parent.append(canvas);
    followGestures(canvas, () => show.gallery.shown?.backdrop, show.send);
    this.stopWatching = show.watch(() => this.schedule());
    this.observer = new ResizeObserver(([{ contentRect }]) => {
      this.room = contentRect;
      this.paint();
    });
    this.observer.observe(parent);
  }

  /** Charts follow the theme. A canvas keeps the colours that its program chose. */
  setDark(isDark: boolean): void {
    this.isDark = isDark;
    this.painted = null;
    this.schedule();
  }

  dispose(): void {
    cancelAnimationFrame(this.request);
    this.observer.disconnect();
    this.stopWatching();
    // An element that is removed hears no blur.
    if (document.activeElement === this.canvas) this.show.send({ kind: 'leave' });
    this.canvas.remove();
  }

  private schedule(): void {
    this.request ||= requestAnimationFrame(() => {
      this.request = 0;
      this.paint();
    });
  }

  private paint(): void {
    const { show, room, canvas } = this;
    const sheet = show.gallery.shown;
    if (sheet === null || room.width < 1 || room.height < 1) return;
    const { width, height } = sheet.backdrop;
    const scale = Math.min(room.width / width, room.height / height) * devicePixelRatio;
    let { painted } = this;
    const { readyImages } = show;
    if (
      painted?.sheet !== sheet ||
      painted.scale !== scale ||
      painted.readyImages !== readyImages
    ) {
      const shadeOf =
        this.isDark && sheet.backdrop.kind === 'chart' ? inkOnDark : (ink: Ink) => ink;
      this.prepare(sheet, scale, shadeOf(sheet.backdrop.background));
      const painter = new ShapePainter(this.context, scale, show.imageOf, shadeOf);
      painted = this.painted = { sheet, scale, readyImages, painter, count: 0, texts: [] };
    }
    for (const shape of parseShapes(sheet.json(painted.count))) {
      painted.painter.paint(shape);
      if (shape[0] === 'text') painted.texts.push(shape);
    }
    painted.count = sheet.count;
    painted.texts = painted.texts.slice(-MOST_TEXTS);
    this.label('aria-label', describePicture(sheet.backdrop, painted.texts));
    canvas.dataset.frame = String(show.gallery.frameCount);
  }

  private prepare({ backdrop }: Sheet, scale: number, background: Ink): void {
    const { canvas, context } = this;
    const [width, height] = [backdrop.width, backdrop.height].map((side) =>
      Math.max(1, Math.floor(side * scale)),
    );
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    canvas.style.width = `${width / devicePixelRatio}px`;
    canvas.style.height = `${height / devicePixelRatio}px`;
    canvas.style.touchAction = backdrop.kind === 'canvas' ? 'none' : '';
    // A screen reader passes keys on to an application, and keeps them from an image.
    this.label('role', backdrop.kind === 'canvas' ? 'application' : 'img');
    context.resetTransform();
    context.fillStyle = background;
    context.fillRect(0, 0, width, height);
    context.scale(scale, scale);
    context.lineCap = context.lineJoin = 'round';
  }

  /** A screen reader hears of each change, even to the same value. */
  private label(attribute: string, value: string): void {
    if (this.canvas.getAttribute(attribute) !== value) this.canvas.setAttribute(attribute, value);
  }
}
