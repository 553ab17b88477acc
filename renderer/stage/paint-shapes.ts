import {
  ASCENT,
  FONT_FAMILY,
  type Coordinates,
  type Ink,
  type Paint,
  type Shape,
  type ShapeOf,
} from '../../shared/stage/shapes';

const FULL_TURN = 2 * Math.PI;
/** Fewer fills are faster, until their dots overlap too often. */
const DOTS_IN_A_FILL = 50;

/** Null while an image is being decoded, and for one that is damaged. */
export type ImageSource = (asset: string) => HTMLImageElement | null;

/** Paints shapes on a context that has been scaled to so many pixels for each of their units. */
export class ShapePainter {
  /** A context is slow to take a colour, even the one that it has. */
  private fill = '';
  private stroke = '';

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly scale: number,
    private readonly imageOf: ImageSource,
    private readonly shadeOf: (ink: Ink) => Ink,
  ) {}

  paint(shape: Shape): void {
    switch (shape[0]) {
      case 'rect':
        return this.rect(shape);
      case 'circle':
        this.context.beginPath();
        this.context.arc(shape[2], shape[3], shape[4], 0, FULL_TURN);
        return this.ink(shape[1]);
      case 'line':
      case 'polygon':
        this.trace(shape[2]);
        if (shape[0] === 'polygon') this.context.closePath();
        return this.ink(shape[1], 'evenodd');
      case 'dots':
        return this.dots(shape);
      case 'text':
        return this.text(shape);
      case 'image':
        return this.image(shape);
    }
  }

  /** Its sides lie on whole pixels, so that no seam shows between tiles. */
  private rect([, paint, x, y, width, height]: ShapeOf<'rect'>): void {
    const { context } = this;
    const [left, top] = [this.snapped(x), this.snapped(y)];
    const across = this.snapped(x + width) - left || width;
    const down = this.snapped(y + height) - top || height;
    if (this.useFill(paint)) context.fillRect(left, top, across, down);
    if (this.useStroke(paint)) context.strokeRect(left, top, across, down);
  }

  private dots([, paint, radius, centres]: ShapeOf<'dots'>): void {
    const { context } = this;
    for (let start = 0; start < centres.length; start += 2 * DOTS_IN_A_FILL) {
      context.beginPath();
      for (let at = start; at < Math.min(centres.length, start + 2 * DOTS_IN_A_FILL); at += 2) {
        context.moveTo(centres[at] + radius, centres[at + 1]);
        context.arc(centres[at], centres[at + 1], radius, 0, FULL_TURN);
      }
      this.ink(paint);
    }
  }

  private text([, paint, x, y, words, size, align, turn]: ShapeOf<'text'>): void {
    const { context, scale } = this;
    context.font = `${size}px ${FONT_FAMILY}`;
    context.textAlign = align;
    context.translate(x, y);
    context.rotate((turn / 360) * FULL_TURN);
    if (this.useStroke(paint)) context.strokeText(words, 0, ASCENT * size);
    if (this.useFill(paint)) context.fillText(words, 0, ASCENT * size);
    context.setTransform(scale, 0, 0, scale, 0, 0);
  }

  private image([, asset, x, y, width, height]: ShapeOf<'image'>): void {
    const image = this.imageOf(asset);
    if (image === null) return;
    const ratio = image.width / image.height;
    const across = width ?? (height === null ? image.width : height * ratio);
    this.context.drawImage(image, x, y, across, height ?? across / ratio);
  }

  private trace(points: Coordinates): void {
    this.context.beginPath();
    for (let at = 0; at < points.length; at += 2) this.context.lineTo(points[at], points[at + 1]);
  }

  private ink(paint: Paint, rule: CanvasFillRule = 'nonzero'): void {
    if (this.useFill(paint)) this.context.fill(rule);
    if (this.useStroke(paint)) this.context.stroke();
  }

  private useFill([fill]: Paint): boolean {
    if (fill !== '' && fill !== this.fill) {
      this.fill = fill;
      this.context.fillStyle = this.shadeOf(fill);
    }
    return fill !== '';
  }

  private useStroke([, stroke, width]: Paint): boolean {
    if (stroke === '') return false;
    if (stroke !== this.stroke) {
      this.stroke = stroke;
      this.context.strokeStyle = this.shadeOf(stroke);
    }
    this.context.lineWidth = width;
    return true;
  }

  private snapped(position: number): number {
    return Math.round(position * this.scale) / this.scale;
  }
}
