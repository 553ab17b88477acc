import { distance } from 'fastest-levenshtein';

const LONGEST_COMPARED = 100;

/** The candidate that a misspelt word most likely meant, or null if none is near enough. */
export function closestMatch(word: string, candidates: Iterable<string>): string | null {
  if (word.length > LONGEST_COMPARED) return null;
  const folded = fold(word);
  let best: string | null = null;
  let bestCost = Math.floor(word.length / 3) + 1;
  for (const candidate of candidates) {
    if (candidate === word) continue;
    const other = fold(candidate);
    if (Math.abs(other.length - folded.length) >= bestCost) continue;
    const cost = isOneSwap(folded, other) ? 0.9 : distance(folded, other);
    if (cost < bestCost) {
      best = candidate;
      bestCost = cost;
    }
  }
  return best;
}

/** `addItem`, `add_item` and `add-item` are one name, as far as a reader can tell. */
function fold(word: string): string {
  return word.toLowerCase().replace(/[-_]/g, '');
}

/** Two neighbours typed in the wrong order are one slip, though they are two edits. */
function isOneSwap(a: string, b: string): boolean {
  if (a.length !== b.length || a === b) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
