/**
 * Gives each box a place. Frames stand in a column, and each object to the right of the one that
 * leads to it. A box stays where it was, unless a new one needs that place to keep a structure in
 * order, so the eye can follow it from step to step.
 */
import type { ObjectGraph } from '../../shared/tools/objects/object-graph';
import type { Rectangle } from '../widgets/neighbours';
import {
  frameBoxes,
  keyOfObject,
  METRICS,
  objectBoxes,
  type Box,
  type Cell,
  type PlacedBox,
} from './boxes';

export const MARGIN = 16;
const FRAME_GAP = 10;
/** Between the frames and the objects, where many arrows run. */
const AISLE = 56;
const GAP = { x: 36, y: 32 };
/** A box that has grown may come so near to its neighbour before that has to move. */
const LEAST_GAP = { x: 14, y: 8 };
const LEAST_FRAME_WIDTH = 120;
/** Room for the line that says how many calls are left out. */
export const CAPTION_HEIGHT = 24;

interface Point {
  readonly x: number;
  readonly y: number;
}

/** An object with those that it is the first to lead to. */
interface Tree {
  readonly box: Box;
  /** The cell that leads to it. */
  readonly via: Cell;
  readonly children: Tree[];
}

export class Placement {
  /** Counted from the corner of the objects' area. A box that comes back finds its place here. */
  private readonly places = new Map<string, Point>();
  /** Objects that were placed while they were being made, before anything held them. */
  private readonly newborn = new Set<string>();
  private frameWidth = LEAST_FRAME_WIDTH;

  /** The frames, then the objects. */
  arrange(graph: ObjectGraph): PlacedBox[] {
    const frames = this.stack(graph);
    const forest = forestOf(frames, objectBoxes(graph));
    const members = forest.map(([root]) => boxesIn(root));
    forest.forEach(([root], at) => this.noteOwners(root, members[at]));
    const placed: PlacedBox[] = [];
    forest.forEach(([root, y], at) => {
      const waiting = members.slice(at + 1).flatMap((boxes) => this.remembered(boxes));
      new TreePlacer(this.places, placed, waiting).place(root, {
        x: 0,
        y: Math.max(0, y - MARGIN),
      });
    });
    const left = MARGIN + this.frameWidth + AISLE;
    return [...frames, ...placed.map((box) => ({ ...box, x: box.x + left, y: box.y + MARGIN }))];
  }

  private stack(graph: ObjectGraph): PlacedBox[] {
    const boxes = frameBoxes(graph, this.frameWidth);
    const firstCall = boxes.find(({ frame }) => frame?.index !== undefined);
    let bottom = MARGIN - FRAME_GAP;
    return boxes.map((box) => {
      const hasCaption = box === firstCall && graph.callsLeftOut.outer > 0;
      const y = bottom + FRAME_GAP + (hasCaption ? CAPTION_HEIGHT : 0);
      bottom = y + box.height;
      this.frameWidth = box.width;
      return { ...box, x: MARGIN, y };
    });
  }

  /** A new object moves once, to the side of the object that takes it in. */
  private noteOwners({ box, via }: Tree, members: readonly Box[]): void {
    const { newborn, places } = this;
    for (const { key } of members.slice(1)) if (newborn.delete(key)) places.delete(key);
    if (!via.slot.isPassing) newborn.delete(box.key);
    else if (!places.has(box.key)) newborn.add(box.key);
  }

  private remembered(boxes: readonly Box[]): PlacedBox[] {
    return boxes.flatMap((box) => {
      const place = this.places.get(box.key);
      return place ? { ...box, ...place } : [];
    });
  }
}

/** Places one tree, clear of the boxes that are placed and of those that wait to keep their places. */
class TreePlacer {
  /** Whether any box of the tree has got a new place so far. */
  private isDisturbed = false;

  constructor(
    private readonly places: Map<string, Point>,
    private readonly placed: PlacedBox[],
    private readonly waiting: readonly PlacedBox[],
  ) {}

  /** Gives the bottom of the whole tree. `mustFollow` says that its parent has a new place. */
  place({ box, children }: Tree, wanted: Point, mustFollow = false): number {
    const old = this.places.get(box.key);
    const isInOrder =
      old && !(mustFollow && old.x < wanted.x) && !(this.isDisturbed && old.y < wanted.y);
    const stays =
      isInOrder && !this.placed.some((it) => overlap({ ...box, ...old }, it, LEAST_GAP));
    const { x, y } = stays ? old : this.firstFree(box, wanted);
    this.isDisturbed ||= !stays;
    this.places.set(box.key, { x, y });
    this.placed.push({ ...box, x, y });

    let bottom = y + box.height;
    let nextY = y;
    // A cons list runs along its cdrs, and what a car refers to hangs beneath.
    for (const child of box.form === 'pair' ? [...children].reverse() : children) {
      const hangs = box.form === 'pair' && child.via === box.cells[0];
      const start = hangs ? { x, y: bottom + GAP.y } : { x: x + box.width + GAP.x, y: nextY };
      const end = this.place(child, start, !stays);
      nextY = Math.max(nextY, end + GAP.y);
      bottom = Math.max(bottom, end);
    }
    return bottom;
  }

  private firstFree({ width, height }: Box, wanted: Point): Point {
    const obstacles = [...this.placed, ...this.waiting].sort((a, b) => a.y - b.y);
    const spot = { ...wanted, width, height };
    for (const obstacle of obstacles) {
      if (overlap(spot, obstacle, GAP)) spot.y = obstacle.y + obstacle.height + GAP.y;
    }
    return spot;
  }
}

export function overlap(a: Rectangle, b: Rectangle, gap: Point = { x: 0, y: 0 }): boolean {
  return (
    a.x < b.x + b.width + gap.x &&
    b.x < a.x + a.width + gap.x &&
    a.y < b.y + b.height + gap.y &&
    b.y < a.y + a.height + gap.y
  );
}

/** Each tree, with the height of the variable that leads to it. */
function forestOf(frames: readonly PlacedBox[], objects: readonly Box[]): [Tree, number][] {
  const unclaimed = new Map(objects.map((box) => [box.key, box]));
  const claim = (via: Cell): Tree[] => {
    const box = unclaimed.get(targetOf(via));
    return box && unclaimed.delete(box.key) ? [{ box, via, children: [] }] : [];
  };
  const referred = new Set(objects.flatMap(({ cells }) => cells.map(targetOf)));
  const variables = frames.flatMap(({ cells, y }) =>
    cells.map((cell) => ({ cell, y: y + cell.y + (cell.height - METRICS.head) / 2 })),
  );
  // The head of a list claims all of it, before a variable that points into its middle.
  const isInner = ({ cell }: { cell: Cell }): number => Number(referred.has(targetOf(cell)));
  return variables
    .sort((a, b) => isInner(a) - isInner(b))
    .flatMap(({ cell, y }): [Tree, number][] => {
      const trees = claim(cell);
      for (const { box, children } of trees) {
        children.push(...box.cells.flatMap(claim));
        trees.push(...children);
      }
      return trees.length > 0 ? [[trees[0], y]] : [];
    })
    .sort((a, b) => a[1] - b[1]);
}

function boxesIn({ box, children }: Tree): Box[] {
  return [box, ...children.flatMap(boxesIn)];
}

export function targetOf({ slot }: Cell): string {
  return slot.target === undefined ? '' : keyOfObject(slot.target);
}
