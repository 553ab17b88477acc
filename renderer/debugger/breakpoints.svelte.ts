import { ChangeSet, type ChangeDesc, type Text } from '@codemirror/state';
import * as v from 'valibot';
import { isAbsolute, isInside } from '../../shared/project/paths';
import { documents } from '../editor/documents.svelte';
import { difference } from '../editor/places';
import type { TextDocument } from '../editor/text-document.svelte';
import { Stored } from '../workbench/stored.svelte';
import { mapLine, nextLineOfCode } from './line-mapping';

const SAVED = v.object({
  path: v.string(),
  line: v.pipe(v.number(), v.integer(), v.minValue(1)),
  isEnabled: v.boolean(),
  condition: v.string(),
  hitCondition: v.string(),
  logMessage: v.string(),
});

type Saved = v.InferOutput<typeof SAVED>;
export type Conditions = Pick<Saved, 'condition' | 'hitCondition' | 'logMessage'>;

export interface LineBreakpoint extends Saved {
  readonly id: number;
  /** Its line in the file as that is on disk, which is what is remembered. */
  readonly savedLine: number;
}

export const NO_CONDITIONS: Conditions = { condition: '', hitCondition: '', logMessage: '' };

export const exceptionFilters = new Stored(
  'project',
  'exception-breakpoints',
  v.array(v.string()),
  ['uncaught'],
);

/** The project's line breakpoints, whether or not their files are open. At most one to a line. */
class Breakpoints {
  all = $state.raw<readonly LineBreakpoint[]>([]);
  private readonly stored = new Stored('project', 'breakpoints', v.array(SAVED), []);
  private lastId = 0;

  of(path: string): LineBreakpoint[] {
    return this.all.filter((breakpoint) => breakpoint.path === path);
  }

  /** The one on a line, or else on the line that a new one would snap to. */
  near(document: TextDocument, line: number): LineBreakpoint | undefined {
    const own = this.of(document.path);
    const snapped = snap(document, line);
    return own.find((it) => it.line === line) ?? own.find((it) => it.line === snapped);
  }

  toggle(document: TextDocument, line: number): void {
    const found = this.near(document, line);
    if (found) this.remove(found.id);
    else this.add(document, line, NO_CONDITIONS);
  }

  add(document: TextDocument, wanted: number, conditions: Conditions): void {
    const line = snap(document, wanted);
    const place = { path: document.path, line, savedLine: lineOnDisk(document, line) };
    this.replace([...this.all, { id: ++this.lastId, ...place, isEnabled: true, ...conditions }]);
  }

  change(id: number, change: Partial<Conditions & { isEnabled: boolean }>): void {
    this.replace(this.all.map((it) => (it.id === id ? { ...it, ...change } : it)));
  }

  /** The debugger has found the statement that it belongs to. */
  moveTo(id: number, line: number): void {
    const moved = (it: LineBreakpoint): LineBreakpoint => ({
      ...it,
      line,
      savedLine: Math.max(1, it.savedLine + line - it.line),
    });
    this.replace(this.all.map((it) => (it.id === id ? moved(it) : it)));
  }

  remove(id: number): void {
    this.replace(this.all.filter((it) => it.id !== id));
  }

  clear(): void {
    this.replace([]);
  }

  followDocuments(): void {
    this.all = this.stored.value.map((it) => ({ ...it, id: ++this.lastId, savedLine: it.line }));
    documents.opened.on(({ path, doc }) =>
      this.update(path, (it) => (it.line > doc.lines ? null : it)),
    );
    documents.changed.on(({ document, update }) => {
      this.followEdit(document.path, update.startState.doc, update.changes, update.state.doc);
      // A reload from disk is marked as saved only after its change.
      queueMicrotask(() => document.edited || this.noteSaved(document));
    });
    documents.saved.on((document) => this.noteSaved(document));
    documents.closed.on(({ path, kind }) =>
      this.update(path, (it) => (kind === 'untitled' ? null : { ...it, line: it.savedLine })),
    );
    documents.renamed.on(({ document, from }) => this.followMove(from, document.path));
    documents.moved.on(({ from, to }) => this.followMove(from, to));
  }

  private followEdit(path: string, before: Text, changes: ChangeDesc, after: Text): void {
    this.update(path, (breakpoint) => {
      const line = mapLine(breakpoint.line, before, changes, after);
      return line === null ? null : { ...breakpoint, line };
    });
  }

  private noteSaved(document: TextDocument): void {
    this.update(document.path, (it) => ({ ...it, savedLine: lineOnDisk(document, it.line) }));
  }

  private followMove(from: string, to: string): void {
    const isMoved = ({ path }: LineBreakpoint): boolean => path === from || isInside(from, path);
    this.replace(
      this.all.map((it) => (isMoved(it) ? { ...it, path: to + it.path.slice(from.length) } : it)),
    );
  }

  private update(path: string, map: (breakpoint: LineBreakpoint) => LineBreakpoint | null): void {
    this.replace(this.all.flatMap((it) => (it.path === path ? (map(it) ?? []) : it)));
  }

  private replace(list: readonly LineBreakpoint[]): void {
    const all = list
      .toSorted((a, b) => a.path.localeCompare(b.path) || a.line - b.line)
      .filter(
        (it, at, sorted) => it.path !== sorted[at - 1]?.path || it.line !== sorted[at - 1].line,
      );
    if (JSON.stringify(all) === JSON.stringify(this.all)) return;
    this.all = all;
    this.stored.value = all
      .filter(({ path }) => isAbsolute(path))
      .map((it) => v.parse(SAVED, { ...it, line: it.savedLine }));
  }
}

function snap({ doc, state }: TextDocument, line: number): number {
  const [tokens] = state.languageDataAt<{ line?: string }>('commentTokens', 0);
  return nextLineOfCode(doc, line, tokens?.line);
}

function lineOnDisk({ doc, savedDoc, edited }: TextDocument, line: number): number {
  if (!edited || savedDoc === null) return line;
  const changes = ChangeSet.of(difference(doc.toString(), savedDoc.toString()), doc.length);
  return mapLine(line, doc, changes, savedDoc) ?? Math.min(line, savedDoc.lines);
}

export const breakpoints = new Breakpoints();
