import type { Box } from '../../shared/world/drawing-bounds';

/** Which part of the page shows: the point at the centre, and the pixels to a turtle's step. */
export interface View {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const HOME_VIEW: View = { x: 0, y: 0, scale: 1 };

/** A drawing that is still growing gets this much more room than it needs, so it seldom moves. */
const ROOM_TO_GROW = 1.6;

/** Life size around the origin for as long as that shows it all. */
export function viewOf(box: Box, size: Size, growingIn: View | null): View {
  if (growingIn && holds(growingIn, box, size)) return growingIn;
  if (holds(HOME_VIEW, box, size)) return HOME_VIEW;
  const fit = Math.min(size.width / box.width, size.height / box.height);
  return {
    x: box.x + box.width / 2,
    y: box.y + box.height / 2,
    scale: Math.min(1, growingIn ? fit / ROOM_TO_GROW : fit),
  };
}

export function isSameView(a: View, b: View): boolean {
  return a.x === b.x && a.y === b.y && a.scale === b.scale;
}

function holds({ x, y, scale }: View, box: Box, size: Size): boolean {
  const across = Math.max(x - box.x, box.x + box.width - x);
  const down = Math.max(y - box.y, box.y + box.height - y);
  return 2 * across * scale <= size.width && 2 * down * scale <= size.height;
}
