/** Which parts of a diagram are drawn in full. A thousand boxes would hold up every frame. */
import type { Rectangle } from '../../widgets/neighbours';
import type { Arrow, PlacedBox } from './layout';

export type Part = PlacedBox | Arrow;

/** How many elements one frame may add. */
const ELEMENTS_PER_FRAME = 70;
const ELEMENTS_OF_EMPTY_BOX = 7;

export function isBox(part: Part): part is PlacedBox {
  return 'id' in part;
}

/** It stays the same from one layout to the next, unless the part must be drawn anew. */
export function keyOfPart(part: Part): string {
  return isBox(part) ? `${part.id} ${part.height}` : `${part.from} → ${part.to}`;
}

export function isInView(part: Part, view: Rectangle): boolean {
  const corners = isBox(part)
    ? [part, { x: part.x + part.width, y: part.y + part.height }]
    : part.points;
  return (
    corners.some(({ x }) => x >= view.x) &&
    corners.some(({ y }) => y >= view.y) &&
    corners.some(({ x }) => x <= view.x + view.width) &&
    corners.some(({ y }) => y <= view.y + view.height)
  );
}

/** The keys of the wanted parts that are drawn already, and of as many more as one frame can take. */
export function afterOneFrame(wanted: readonly Part[], drawn: ReadonlySet<string>): Set<string> {
  const next = new Set<string>();
  let room = ELEMENTS_PER_FRAME;
  for (const part of wanted) {
    const key = keyOfPart(part);
    if (!drawn.has(key)) {
      if (room <= 0) continue;
      room -= isBox(part) ? ELEMENTS_OF_EMPTY_BOX + part.parts.flat().length : 1;
    }
    next.add(key);
  }
  return next;
}
