import { graphlib, layout, type Point } from '@dagrejs/dagre';
import { linked, type Box } from './boxes';

/** `x` and `y` are of its top left corner. */
export type PlacedBox = Box & Point;

export interface Arrow {
  readonly kind: 'base' | 'does';
  readonly from: string;
  readonly to: string;
  /** From the heir to its parent. */
  readonly points: readonly Point[];
}

export interface Diagram {
  readonly boxes: readonly PlacedBox[];
  readonly arrows: readonly Arrow[];
  readonly width: number;
  readonly height: number;
}

type Direction = 'TB' | 'LR';

const MARGIN = 24;
const FAMILY_GAP = 40;
const GAPS = { nodesep: 28, ranksep: 56 };
/** A family that would be wider than this, and flat, is turned on its side. */
const WIDEST = 2400;
const FLATTEST = 4;
/** Width to height, about that of the editor. */
const ASPECT = 1.5;

/** Each family of related types is laid out alone, parents on top. The families fill rows. */
export function layOut(given: readonly Box[]): Diagram {
  const boxes = linked(given);
  const byId = new Map(boxes.map((box) => [box.id, box]));
  const families = graphlib.alg
    .components(graphOf(boxes))
    .map((ids) => layOutFamily(ids.map((id) => byId.get(id)!)))
    .sort((a, b) => b.boxes.length - a.boxes.length);
  const area = families.reduce(
    (sum, { width, height }) => sum + (width + FAMILY_GAP) * (height + FAMILY_GAP),
    0,
  );
  const rowWidth = families.reduce(
    (most, { width }) => Math.max(most, width),
    Math.sqrt(area * ASPECT),
  );

  const whole = { boxes: [] as PlacedBox[], arrows: [] as Arrow[], width: 0, height: 0 };
  let corner = { x: MARGIN, y: MARGIN };
  for (const family of families) {
    if (corner.x - MARGIN + family.width > rowWidth) {
      corner = { x: MARGIN, y: whole.height - MARGIN + FAMILY_GAP };
    }
    const moved = ({ x, y }: Point): Point => ({ x: corner.x + x, y: corner.y + y });
    whole.boxes.push(...family.boxes.map((box) => ({ ...box, ...moved(box) })));
    whole.arrows.push(...family.arrows.map((it) => ({ ...it, points: it.points.map(moved) })));
    whole.width = Math.max(whole.width, corner.x + family.width + MARGIN);
    whole.height = Math.max(whole.height, corner.y + family.height + MARGIN);
    corner = { x: corner.x + family.width + FAMILY_GAP, y: corner.y };
  }
  return whole;
}

function graphOf(boxes: readonly Box[], rankdir: Direction = 'TB'): graphlib.Graph {
  const graph = new graphlib.Graph().setGraph({ rankdir, rankalign: 'top', ...GAPS });
  for (const { id, width, height } of boxes) graph.setNode(id, { width, height });
  for (const { id, base, does } of boxes) {
    for (const hedron of does) graph.setEdge(hedron, id, { kind: 'does' });
    // The heavier edge is kept straighter, so a class sits below its base.
    if (base !== undefined) graph.setEdge(base, id, { kind: 'base', weight: 3 });
    graph.removeEdge(id, id);
  }
  return graph;
}

function layOutFamily(family: readonly Box[], direction: Direction = 'TB'): Diagram {
  const graph = graphOf(family, direction);
  layout(graph);
  const { width, height } = graph.graph();
  if (direction === 'TB' && width > Math.max(WIDEST, FLATTEST * height)) {
    return layOutFamily(family, 'LR');
  }
  const boxes = family.map((box) => {
    const { x, y } = graph.node(box.id);
    return { ...box, x: x - box.width / 2, y: y - box.height / 2 };
  });
  const arrows = graph.edges().map((edge): Arrow => {
    const { kind, points } = graph.edge(edge);
    return { kind, from: edge.w, to: edge.v, points: points.toReversed() };
  });
  return { boxes, arrows, width, height };
}
