import * as v from 'valibot';
import type { PaneId } from './ids';
import { SIDES, type Pane, type Side } from './pane';
import { Stored } from './stored.svelte';
import { fieldInUse } from './typing';

const DOCK = v.object({
  open: v.boolean(),
  /** As a percentage of the window's width, or for the bottom of its height. */
  size: v.pipe(v.number(), v.minValue(1), v.maxValue(99)),
  pane: v.string(),
});

type Dock = v.InferOutput<typeof DOCK>;

function shareOfWidth(percent: number, mostPixels: number): number {
  return Math.min(percent, (100 * mostPixels) / window.innerWidth);
}

/** Which pane each side of the window shows, and how large it is. */
class Layout {
  private readonly docks = new Stored(
    'user',
    'layout',
    v.object({ left: DOCK, right: DOCK, bottom: DOCK }),
    {
      left: { open: true, size: shareOfWidth(20, 280), pane: '' },
      right: { open: true, size: shareOfWidth(28, 480), pane: '' },
      bottom: { open: true, size: 30, pane: '' },
    },
  );

  /** In the order of their tabs. */
  panes: Readonly<Record<Side, readonly Pane<PaneId>[]>> = { left: [], right: [], bottom: [] };

  /** The pane that is to take the focus as soon as it has loaded. */
  focusRequest = $state<PaneId | null>(null);

  /** Null while that side is collapsed. */
  shownPane(side: Side): Pane<PaneId> | null {
    const dock = this.docks.value[side];
    const panes = dock.open ? this.panes[side] : [];
    return panes.find((pane) => pane.id === dock.pane) ?? panes[0] ?? null;
  }

  sizeOf(side: Side): number {
    return this.docks.value[side].size;
  }

  /** Brings a pane to the front and leaves the focus where it is. */
  show(paneId: PaneId): void {
    this.change(this.sideOf(paneId), { open: true, pane: paneId });
  }

  /** As `show`, for what a program does: a pane in which the user is typing stays in front. */
  offer(paneId: PaneId): void {
    if (!fieldInUse()?.closest(`[data-region=${this.sideOf(paneId)}]`)) this.show(paneId);
  }

  isShown(paneId: PaneId): boolean {
    return this.shownPane(this.sideOf(paneId))?.id === paneId;
  }

  focus(paneId: PaneId): void {
    this.show(paneId);
    this.focusRequest = paneId;
  }

  toggle(side: Side): void {
    this.change(side, { open: !this.docks.value[side].open });
  }

  resize(side: Side, size: number): void {
    if (Math.abs(size - this.sizeOf(side)) > 0.1) this.change(side, { size });
  }

  private sideOf(paneId: PaneId): Side {
    return SIDES.find((side) => this.panes[side].some(({ id }) => id === paneId))!;
  }

  private change(side: Side, change: Partial<Dock>): void {
    const docks = this.docks.value;
    this.docks.value = { ...docks, [side]: { ...docks[side], ...change } };
  }
}

export const layout = new Layout();
