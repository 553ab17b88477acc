import {
  EMPTY_GRAPH,
  type ObjectGraph,
  type Opening,
} from '../../shared/tools/objects/object-graph';
import { arrowsBetween, type Arrow } from './arrows';
import type { Box, Cell, PlacedBox } from './boxes';
import { CAPTION_HEIGHT, MARGIN, Placement, targetOf } from './placement';

/** Arrows run around the outermost boxes too. */
const SPARE = MARGIN + 14;

export interface Diagram {
  readonly boxes: readonly PlacedBox[];
  readonly arrows: readonly Arrow[];
  readonly callsLeftOut: ObjectGraph['callsLeftOut'];
  readonly width: number;
  readonly height: number;
  /** The largest width so far. A zoom that goes by it does not pump in and out. */
  readonly widest: number;
  /** What the last step or entry did. A box counts as changed if its size in slots has. */
  readonly changed: ReadonlySet<Box | Cell>;
  readonly added: ReadonlySet<Box>;
  /** False if only the view of the state has changed. */
  readonly isNewState: boolean;
}

/** The diagram of one run or console, with all that it remembers from one state to the next. */
export class Scene {
  private readonly opened = new Map<number, Opening>();
  private placement = new Placement();
  private graph = EMPTY_GRAPH;
  private widest = 0;
  private state: unknown;
  private boxes: readonly PlacedBox[] | null = null;
  /** The boxes of the state before, or null if there was none. */
  private before: ReadonlyMap<string, PlacedBox> | null = null;
  private addedKeys = new Set<string>();

  get openings(): Opening[] {
    return [...this.opened.values()];
  }

  open(opening: Opening): void {
    this.opened.set(opening.number, opening);
  }

  /** `state` stays the same while only the view of it changes, so that the marks stay too. */
  show(graph: ObjectGraph, state: unknown): Diagram {
    // The console has been reset, and will use the same numbers again.
    if (graph.frames.length === 0) this.forget();
    const boxes = this.placement.arrange(graph);
    const isNewState = state !== this.state;
    if (isNewState) {
      const last = this.boxes;
      const known = new Set(last?.flatMap(({ key, cells }) => [key, ...cells.map(targetOf)]));
      this.before = last && new Map(last.map((box) => [box.key, box]));
      this.addedKeys = new Set(last && boxes.map(({ key }) => key).filter((it) => !known.has(it)));
    }
    [this.graph, this.state, this.boxes] = [graph, state, boxes];

    const width = Math.max(0, ...boxes.map((box) => box.x + box.width)) + SPARE;
    const bottom = Math.max(0, ...boxes.map((box) => box.y + box.height));
    return {
      isNewState,
      boxes,
      arrows: arrowsBetween(boxes),
      callsLeftOut: graph.callsLeftOut,
      width,
      height: bottom + Math.max(SPARE, CAPTION_HEIGHT),
      widest: (this.widest = Math.max(this.widest, width)),
      changed: new Set(boxes.flatMap((box) => this.changesIn(box))),
      added: new Set(boxes.filter(({ key }) => this.addedKeys.has(key))),
    };
  }

  /** Lays all out afresh. */
  tidy(): Diagram {
    this.placement = new Placement();
    this.widest = 0;
    return this.show(this.graph, this.state);
  }

  private forget(): void {
    this.opened.clear();
    this.placement = new Placement();
    this.widest = 0;
  }

  private changesIn(box: Box): (Box | Cell)[] {
    const old = this.before?.get(box.key);
    if (!old) return [];
    const texts = new Map(old.cells.map(({ key, slot }) => [key, slot.text]));
    const wasWhole = old.cells.length === slotCountOf(old);
    const cells = box.cells.filter(({ key, slot }) =>
      texts.has(key) ? texts.get(key) !== slot.text : wasWhole,
    );
    return box.object && slotCountOf(old) !== slotCountOf(box) ? [box, ...cells] : cells;
  }
}

function slotCountOf({ frame, object }: Box): number {
  return (frame ?? object)!.slotCount;
}
