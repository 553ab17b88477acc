import fuzzysort from 'fuzzysort';
import type { PickItem } from './dialogs';

const MOST_MATCHES = 200;

/** The best matches first; with no query, the first items in their own order. */
export function fuzzyFilter<Item extends PickItem>(items: readonly Item[], query: string): Item[] {
  if (query.trim() === '') return items.slice(0, MOST_MATCHES);
  const matches = fuzzysort.go(query, items, {
    keys: [(item) => item.label, (item) => item.detail && `${item.detail}/${item.label}`],
    limit: MOST_MATCHES,
    threshold: 0,
  });
  return matches.map((match) => match.obj);
}
