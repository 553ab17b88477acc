export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const DIRECTIONS: Record<string, readonly [x: number, y: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A step aside counts for more than a step ahead, so that the keys keep to a row or a column. */
const SIDEWAYS_COST = 2;

/** The box that an arrow key leads to. */
export function neighbourOf<Box extends Rectangle>(
  from: Box,
  [right, down]: readonly [number, number],
  boxes: readonly Box[],
): Box | undefined {
  let best: Box | undefined;
  let least = Infinity;
  for (const box of boxes) {
    const x = box.x + box.width / 2 - (from.x + from.width / 2);
    const y = box.y + box.height / 2 - (from.y + from.height / 2);
    const ahead = x * right + y * down;
    const cost = ahead + SIDEWAYS_COST * Math.abs(x * down + y * right);
    if (ahead > 1 && cost < least) [best, least] = [box, cost];
  }
  return best;
}
