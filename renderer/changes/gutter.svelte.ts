/** Marks the lines that differ from the last commit, saved or not. */
import { isolateHistory } from '@codemirror/commands';
import { RangeSet, StateEffect, StateField, type Extension, type Text } from '@codemirror/state';
import { EditorView, gutterLineClass, GutterMarker, ViewPlugin } from '@codemirror/view';
import { CHANGES } from '../../shared/protocol/changes';
import type { TextDocument } from '../editor/text-document.svelte';
import { host } from '../host';
import { announce, notify } from '../widgets/notices.svelte';
import { changes } from './changes.svelte';

/** The marks move with the text, and are worked out afresh only when the keys rest. */
const PAUSE_MS = 300;

class Mark extends GutterMarker {
  constructor(override readonly elementClass: string) {
    super();
  }
}

const [ADDED, MODIFIED, DELETED] = ['added', 'modified', 'deleted'].map(
  (kind) => new Mark(`cm-line-${kind}`),
);

const setMarks = StateEffect.define<RangeSet<Mark>>();

const marks = StateField.define<RangeSet<Mark>>({
  create: () => RangeSet.empty,
  update: (old, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => gutterLineClass.from(field),
});

/** The committed text of each view's file. */
const bases = new WeakMap<EditorView, string | null>();

/** Beside the line numbers, so that the text does not shift when a repository is found. */
const theme = EditorView.theme({
  '.cm-lineNumbers .cm-line-added': { boxShadow: 'inset -3px 0 var(--success)' },
  '.cm-lineNumbers .cm-line-modified': {
    background:
      'repeating-linear-gradient(var(--warning) 0 3px, transparent 3px 5px) right / 3px 100% no-repeat',
  },
  '.cm-lineNumbers .cm-line-deleted': {
    background:
      'linear-gradient(to bottom left, var(--error) 50%, transparent 50%) top right / 7px 7px no-repeat',
  },
});

export function changeGutter({ path }: TextDocument): Extension {
  const follower = ViewPlugin.define((view) => {
    let timer: number | undefined;
    const markAfter = (delay: number): void => {
      clearTimeout(timer);
      timer = window.setTimeout(() => void mark(view), delay);
    };
    const stop = $effect.root(() => {
      $effect(() => {
        let isCurrent = true;
        const asked = changes.head === null ? null : host.request(CHANGES.committed, { path });
        void Promise.resolve(asked)
          .catch(() => null)
          .then((file) => {
            if (!isCurrent || (file === null && !bases.has(view))) return;
            bases.set(view, file?.text ?? null);
            markAfter(0);
          });
        return () => (isCurrent = false);
      });
    });
    return {
      update: ({ docChanged }) => void (docChanged && bases.has(view) && markAfter(PAUSE_MS)),
      destroy: () => {
        clearTimeout(timer);
        stop();
        // A renamed file keeps its view, and its marks must go.
        if (bases.has(view)) bases.set(view, null);
      },
    };
  });
  return [marks, theme, follower];
}

interface Hunk {
  readonly from: number;
  readonly to: number;
  readonly old: string;
  readonly firstLine: number;
  readonly lastLine: number;
}

async function hunksIn(view: EditorView): Promise<{ doc: Text; hunks: Hunk[] }> {
  const { hunksBetween } = await import('./hunks');
  const { doc } = view.state;
  const base = bases.get(view) ?? null;
  if (base === null) return { doc, hunks: [] };
  const hunks = hunksBetween(base, doc.toString()).map(({ fromA, toA, fromB, toB }) => ({
    from: fromB,
    to: toB,
    old: base.slice(fromA, toA),
    firstLine: doc.lineAt(fromB).number,
    lastLine: doc.lineAt(Math.max(fromB, toB - 1)).number,
  }));
  return { doc, hunks };
}

async function mark(view: EditorView): Promise<void> {
  const { doc, hunks } = await hunksIn(view);
  const ranges = hunks.flatMap(({ from, to, old, firstLine, lastLine }) => {
    const marker = from === to ? DELETED : old === '' ? ADDED : MODIFIED;
    const length = lastLine - firstLine + 1;
    return Array.from({ length }, (_, at) => marker.range(doc.line(firstLine + at).from));
  });
  view.dispatch({ effects: setMarks.of(RangeSet.of(ranges)) });
}

/** An edit like any other, which Undo takes back. */
export async function revertAtCursor(view: EditorView): Promise<void> {
  const { doc, hunks } = await hunksIn(view);
  const line = doc.lineAt(view.state.selection.main.head).number;
  const hunk = hunks.find(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);
  if (hunk === undefined) return notify('This line has no change to revert.');
  const { from, to, old: insert } = hunk;
  view.dispatch({ changes: { from, to, insert }, annotations: isolateHistory.of('full') });
  announce('Reverted the change');
}
