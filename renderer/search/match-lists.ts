import type { ViewUpdate } from '@codemirror/view';
import type { FileMatches, Match } from '../../shared/tools/search/matches';
import { counted } from '../../shared/text/counted';
import type { TextDocument } from '../editor/text-document.svelte';

export interface FileMatch {
  readonly path: string;
  readonly match: Match;
}

export function byPath(a: { readonly path: string }, b: { readonly path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

export function byFile(found: readonly FileMatch[]): FileMatches[] {
  const files: { path: string; matches: Match[] }[] = [];
  const inOrder = found.toSorted((a, b) => byPath(a, b) || a.match.start - b.match.start);
  for (const { path, match } of inOrder) {
    const last = files.at(-1);
    if (last?.path === path) last.matches.push(match);
    else files.push({ path, matches: [match] });
  }
  return files;
}

export function summarize(files: readonly FileMatches[]): string {
  if (files.length === 0) return 'No results';
  const count = files.reduce((sum, { matches }) => sum + matches.length, 0);
  return `${counted(count, 'result')} in ${counted(files.length, 'file')}`;
}

/** Moves a document's matches with an edit to it, so that each still leads to its place. */
export function followEdit(
  files: readonly FileMatches[],
  { document, update }: { document: TextDocument; update: ViewUpdate },
): readonly FileMatches[] {
  const index = files.findIndex(({ path }) => path === document.path);
  if (index < 0) return files;
  const { changes, state } = update;
  const matches = files[index].matches
    .filter(({ end }) => end <= changes.length)
    .map((match) => {
      const start = changes.mapPos(match.start, 1);
      const end = Math.max(start, changes.mapPos(match.end, -1));
      return { ...match, start, end, line: state.doc.lineAt(start).number };
    });
  return files.with(index, { path: document.path, matches });
}
