import { documents } from './documents.svelte';
import { positionAt } from './places';
import type { Position } from '../../shared/text/source';

const MOST_STOPS = 50;

/** The places that jumps through the code have left, the latest last. */
class Trail {
  private stops = $state.raw<readonly { readonly path: string; readonly at: Position }[]>([]);

  get isEmpty(): boolean {
    return this.stops.length === 0;
  }

  remember(): void {
    if (documents.active === null) return;
    const { path, doc, state } = documents.active;
    const stop = { path, at: positionAt(doc, state.selection.main.head) };
    this.stops = [...this.stops, stop].slice(-MOST_STOPS);
  }

  async goBack(): Promise<void> {
    const stop = this.stops.at(-1);
    this.stops = this.stops.slice(0, -1);
    if (stop) await documents.open(stop.path, { at: stop.at });
  }
}

export const trail = new Trail();
