import { SvelteMap } from 'svelte/reactivity';
import type { Position } from '../../shared/text/source';
import type { Place } from '../editor/places';
import type { Severity } from '../widgets/notices.svelte';

export interface Problem extends Position {
  readonly severity: Severity;
  readonly message: string;
  readonly hint?: string;
  /** What to select in the editor, where that is more than the position. */
  readonly at?: Place;
}

export interface FileProblem extends Problem {
  readonly path: string;
}

export function comparePlaces(
  a: Position & { path: string },
  b: Position & { path: string },
): number {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

/** What the Problems pane lists. */
class Problems {
  private readonly byFile = new SvelteMap<string, readonly FileProblem[]>();
  /** Those that lie in no file that exists. */
  ofProject = $state.raw<readonly FileProblem[]>([]);
  /** In order of file, then of position. */
  readonly inFiles = $derived([...this.byFile.keys()].sort().flatMap((path) => this.of(path)));
  readonly all = $derived([...this.ofProject, ...this.inFiles]);
  readonly errorCount = $derived(this.all.filter(({ severity }) => severity === 'error').length);
  readonly warningCount = $derived(this.all.filter((it) => it.severity === 'warning').length);

  of(path: string): readonly FileProblem[] {
    return this.byFile.get(path) ?? [];
  }

  /** Replaces a file's problems. The path is as `documents.open` takes it. */
  set(path: string, problems: readonly Problem[]): void {
    const sorted = problems.map((problem) => ({ ...problem, path })).sort(comparePlaces);
    if (sorted.length === 0) this.byFile.delete(path);
    else this.byFile.set(path, sorted);
  }
}

export const problems = new Problems();
