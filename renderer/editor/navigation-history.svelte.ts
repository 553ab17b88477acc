import { documents } from './documents.svelte';
import { positionAt } from './places';
import type { Position } from '../../shared/text/source';

const MOST_PLACES = 50;

/** The places that jumps through the code have left, the latest last. */
class NavigationHistory {
  private places = $state.raw<readonly { readonly path: string; readonly at: Position }[]>([]);

  get isEmpty(): boolean {
    return this.places.length === 0;
  }

  remember(): void {
    if (documents.active === null) return;
    const { path, doc, state } = documents.active;
    const place = { path, at: positionAt(doc, state.selection.main.head) };
    this.places = [...this.places, place].slice(-MOST_PLACES);
  }

  async goBack(): Promise<void> {
    const place = this.places.at(-1);
    this.places = this.places.slice(0, -1);
    if (place) await documents.open(place.path, { at: place.at });
  }
}

export const navigationHistory = new NavigationHistory();
