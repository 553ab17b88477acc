import { defaultKeymap, indentWithTab, isolateHistory, redo, undo } from '@codemirror/commands';
import { goToNextChunk, goToPreviousChunk, MergeView } from '@codemirror/merge';
import { Annotation, EditorState, Transaction, type Extension } from '@codemirror/state';
import { drawSelection, EditorView, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { documents } from '../editor/documents.svelte';
import { editorTheme } from '../editor/editor-theme';
import type { TextDocument } from '../editor/text-document.svelte';
import { announce } from '../widgets/notices.svelte';
import { leavesAltGrFree } from '../workbench/keys';
import { changesBetween, reversalOf } from './hunks';

/** On an edit that the document has already. */
const fromDocument = Annotation.define<boolean>();

export interface Sides {
  readonly parent: HTMLElement;
  readonly old: string;
  /** Null for a deleted file. */
  readonly document: TextDocument | null;
  /** Colours and the like, for both sides. */
  readonly look: Extension;
  onCount(changeCount: number): void;
  onSave(): void;
}

/** An old text beside a document. The right side edits the document, and shares its undo. */
export class SideBySide {
  private readonly merge: MergeView;
  private readonly stopFollowing: () => void;

  constructor(private readonly sides: Sides) {
    const { parent, old, document } = sides;
    const editing = [this.keys(), EditorView.updateListener.of((update) => this.forward(update))];
    this.merge = new MergeView({
      parent,
      a: { doc: old, extensions: this.side('Earlier text', true) },
      b: { doc: document?.doc, extensions: [editing, this.side('Present text', !document)] },
      revertControls: document ? 'a-to-b' : undefined,
      renderRevertControl,
      collapseUnchanged: { margin: 3, minSize: 6 },
      diffConfig: { override: changesBetween },
    });
    sides.onCount(this.merge.chunks.length);
    this.stopFollowing = documents.changed.on(({ document: changed, update }) => {
      const { b } = this.merge;
      if (changed !== document || b.state.doc.eq(update.state.doc)) return;
      b.dispatch({ changes: update.changes, annotations: fromDocument.of(true) });
    });
  }

  step(direction: 1 | -1): void {
    const { b } = this.merge;
    (direction > 0 ? goToNextChunk : goToPreviousChunk)(b);
    b.focus();
    announce(`Line ${b.state.doc.lineAt(b.state.selection.main.head).number}`);
  }

  /** The change at the cursor, or else the next one. */
  revert(): void {
    const { a, b, chunks } = this.merge;
    const { head } = b.state.selection.main;
    const chunk = chunks.find(({ endB }) => endB >= head) ?? chunks.at(-1);
    if (chunk === undefined) return;
    const changes = reversalOf(chunk, a.state.doc, b.state.doc);
    b.dispatch({
      changes,
      selection: { anchor: chunk.fromB },
      userEvent: 'revert',
      scrollIntoView: true,
    });
    b.focus();
    announce('Reverted the change');
  }

  destroy(): void {
    this.stopFollowing();
    this.merge.destroy();
  }

  private side(label: string, isReadOnly: boolean): Extension {
    return [
      editorTheme,
      this.sides.look,
      lineNumbers(),
      drawSelection(),
      EditorView.lineWrapping,
      EditorState.readOnly.of(isReadOnly),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      keymap.of(defaultKeymap.filter(leavesAltGrFree)),
    ];
  }

  private keys(): Extension {
    const view = this.sides.document?.view;
    if (view === undefined) return [];
    const bind = (key: string, act: () => unknown): { key: string; run(): boolean } => ({
      key,
      run: () => {
        act();
        return true;
      },
    });
    return keymap.of([
      bind('Mod-z', () => undo(view)),
      bind('Mod-y', () => redo(view)),
      bind('Mod-Shift-z', () => redo(view)),
      bind('Mod-s', this.sides.onSave),
      indentWithTab,
    ]);
  }

  private forward({ transactions, docChanged }: ViewUpdate): void {
    for (const edit of transactions) {
      if (!edit.docChanged || edit.annotation(fromDocument)) continue;
      this.sides.document?.view.dispatch({
        changes: edit.changes,
        userEvent: edit.annotation(Transaction.userEvent),
        annotations: edit.isUserEvent('revert') ? isolateHistory.of('full') : [],
      });
    }
    // The merge view notes its new chunks only after this update.
    if (docChanged) queueMicrotask(() => this.sides.onCount(this.merge.chunks.length));
  }
}

/** It answers only to the mouse. The bar above has a button for the keyboard. */
function renderRevertControl(): HTMLElement {
  const button = Object.assign(document.createElement('button'), {
    textContent: '→',
    title: 'Revert this change',
    tabIndex: -1,
  });
  button.setAttribute('aria-label', button.title);
  return button;
}
