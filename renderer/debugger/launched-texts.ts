import type { ChangeDesc, Text } from '@codemirror/state';
import type { ViewUpdate } from '@codemirror/view';
import type { Span } from '../../shared/text/source';
import { documents } from '../editor/documents.svelte';
import { mapLine } from './line-mapping';

/** A program runs as it was launched. This translates its places to the edited text, and back. */
export class LaunchedTexts {
  private readonly edits = new Map<string, { base: Text; changes: ChangeDesc; now: Text }>();

  isEdited(path: string): boolean {
    return this.edits.has(path);
  }

  noteEdit(path: string, { startState, changes, state }: ViewUpdate): void {
    const earlier = this.edits.get(path);
    const base = earlier?.base ?? startState.doc;
    const all = earlier?.changes.composeDesc(changes) ?? changes.desc;
    if (base.eq(state.doc)) this.edits.delete(path);
    else this.edits.set(path, { base, changes: all, now: state.doc });
  }

  /** Unsaved edits that are discarded are no longer in the way. */
  noteDiscarded(path: string): void {
    this.edits.delete(path);
  }

  /** Of a place that is given from 1, with its column in UTF-16 units. The file must be open. */
  launchedOffset(path: string, line: number, column: number): number {
    const base = this.edits.get(path)?.base ?? documents.find(path)!.doc;
    return line > base.lines ? base.length : base.line(line).from + column - 1;
  }

  spanNow(path: string, { start, end }: Span): Span {
    const changes = this.edits.get(path)?.changes;
    if (!changes) return { start, end };
    const from = changes.mapPos(Math.min(start, changes.length), 1);
    return { start: from, end: Math.max(from, changes.mapPos(Math.min(end, changes.length), -1)) };
  }

  lineNow(path: string, line: number): number {
    const edit = this.edits.get(path);
    return (edit && mapLine(line, edit.base, edit.changes, edit.now)) ?? line;
  }

  /** Null for a line that has been written since. */
  launchedLine(path: string, line: number): number | null {
    const edit = this.edits.get(path);
    return edit ? mapLine(line, edit.now, edit.changes.invertedDesc, edit.base) : line;
  }
}
