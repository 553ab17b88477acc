import { select, type Selection } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform, type ZoomTransform } from 'd3-zoom';

interface Size {
  readonly width: number;
  readonly height: number;
}

/** A small diagram is not blown up to fill the tab. */
const LARGEST_FIT = 1.15;
const SMALLEST_READABLE = 0.7;
const SMALLEST_OVERVIEW = 0.2;
const SCALES: [number, number] = [0.01, 4];

/** Pans and zooms an SVG by pointer, wheel and touch, and on request. */
export class Camera {
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent(SCALES).clickDistance(4);
  private readonly surface: Selection<SVGSVGElement, unknown, null, undefined>;

  constructor(
    private readonly svg: SVGSVGElement,
    start: ZoomTransform | null,
    onMove: (transform: ZoomTransform) => void,
  ) {
    this.surface = select(svg).call(this.behaviour).on('dblclick.zoom', null);
    if (start) this.behaviour.transform(this.surface, start);
    this.behaviour.on('zoom', ({ transform }) => onMove(transform));
  }

  zoomBy(factor: number): void {
    this.behaviour.scaleBy(this.surface, factor);
  }

  /** In pixels of the screen. */
  panBy(x: number, y: number): void {
    const { k } = zoomTransform(this.svg);
    this.behaviour.translateBy(this.surface, x / k, y / k);
  }

  fit({ width, height }: Size): void {
    const { clientWidth, clientHeight } = this.svg;
    const scale = Math.min(LARGEST_FIT, clientWidth / width, clientHeight / height);
    this.centre(width / 2, height / 2, scale);
  }

  /** Whether the boxes are too small to make out. */
  get isTooFar(): boolean {
    return zoomTransform(this.svg).k < SMALLEST_OVERVIEW;
  }

  /** Moves only if the box is out of sight, or too small to read. */
  reveal({ x, y, width, height }: Size & { readonly x: number; readonly y: number }): void {
    const transform = zoomTransform(this.svg);
    const [left, top] = transform.apply([x, y]);
    const [right, bottom] = transform.apply([x + width, y + height]);
    const isInSight =
      left >= 0 && top >= 0 && right <= this.svg.clientWidth && bottom <= this.svg.clientHeight;
    const scale = Math.max(SMALLEST_READABLE, transform.k);
    if (!isInSight || scale !== transform.k) this.centre(x + width / 2, y + height / 2, scale);
  }

  private centre(x: number, y: number, scale: number): void {
    const { clientWidth, clientHeight } = this.svg;
    const middle = zoomIdentity.translate(clientWidth / 2, clientHeight / 2);
    this.behaviour.transform(this.surface, middle.scale(scale).translate(-x, -y));
  }
}
