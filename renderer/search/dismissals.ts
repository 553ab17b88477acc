import { ChangeSet, type ChangeDesc, type ChangeSpec, type Text } from '@codemirror/state';
import { diffWordsWithSpace } from 'diff';
import { isInside } from '../../shared/project/paths';
import type { FileMatches, Match } from '../../shared/tools/search/matches';
import { difference } from '../editor/places';

const DIFF_TIMEOUT_MS = 500;

/** Matches, and the text in which they have those offsets. */
interface Dismissed {
  readonly doc: Text;
  readonly matches: readonly Match[];
}

/** The matches that the user took off the list, followed through whatever happens to their files. */
export class Dismissals {
  private readonly files = new Map<string, Dismissed[]>();

  has(path: string): boolean {
    return this.files.has(path);
  }

  add({ path, matches }: FileMatches, doc: Text): void {
    const others = this.files.get(path) ?? [];
    const same = others.find((each) => each.doc.eq(doc));
    const joined = { doc, matches: [...(same?.matches ?? []), ...matches] };
    this.files.set(path, [...others.filter((each) => each !== same), joined]);
  }

  /** An edit that is known is followed exactly. One that covers a match is left to the diff. */
  followEdit(path: string, before: Text, changes: ChangeSet): void {
    const followed = this.files.get(path)?.map((old) => {
      if (!old.doc.eq(before)) return old;
      const matches = old.matches.flatMap((match) => mapped(match, changes) ?? []);
      return matches.length < old.matches.length ? old : { doc: changes.apply(before), matches };
    });
    if (followed) this.files.set(path, followed);
  }

  followMove(from: string, to: string): void {
    for (const [path, dismissed] of [...this.files]) {
      if (isInside(from, path)) this.files.set(to + path.slice(from.length), dismissed);
    }
  }

  /** Those that are left of the matches in a file's present text. */
  sift({ path, matches }: FileMatches, doc: Text): readonly Match[] {
    const starts = new Set<number>();
    const lines = new Set<string>();
    for (const old of this.files.get(path) ?? []) {
      const changes = changesBetween(old.doc.toString(), doc.toString());
      for (const match of old.matches) {
        const now = mapped(match, changes);
        if (now && doc.sliceString(now.start, now.end) === match.text) starts.add(now.start);
        // It may have moved with its line, which a diff takes for a new one.
        else lines.add(lineOf(match));
      }
    }
    return matches.filter((match) => !starts.has(match.start) && !lines.has(lineOf(match)));
  }
}

function lineOf({ before, text, after }: Match): string {
  return JSON.stringify([before, text, after]);
}

/** Null if its text did not outlast the changes. */
function mapped(match: Match, changes: ChangeDesc): Match | null {
  if (match.end > changes.length || changes.touchesRange(match.start, match.end) === 'cover')
    return null;
  const [start, end] = [changes.mapPos(match.start, 1), changes.mapPos(match.end, -1)];
  return end - start === match.text.length ? { ...match, start, end } : null;
}

function changesBetween(old: string, next: string): ChangeSet {
  const whole = difference(old, next);
  const options = { timeout: DIFF_TIMEOUT_MS };
  const runs = diffWordsWithSpace(old.slice(whole.from, whole.to), whole.insert, options);
  if (!runs) return ChangeSet.of(whole, old.length);
  const changes: ChangeSpec[] = [];
  let from = whole.from;
  for (const { added, removed, value } of runs) {
    if (added) changes.push({ from, insert: value });
    else if (removed) changes.push({ from, to: from + value.length });
    if (!added) from += value.length;
  }
  return ChangeSet.of(changes, old.length);
}
