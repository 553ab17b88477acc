import { hoverTooltip, type EditorView, type Tooltip } from '@codemirror/view';
import { debugState } from '../state.svelte';
import { wordsOf } from './line-values';

const LONGEST_SELECTION = 500;

/** While the program is paused, shows the value of a variable, or of the selected expression. */
export const valueHover = hoverTooltip(async (view, at): Promise<Tooltip | null> => {
  const { session } = debugState;
  const paused = session?.paused;
  if (!session || !paused) return null;

  const selected = selectionAt(view, at);
  if (selected) {
    const { expression, pos } = selected;
    const request = { expression, frameId: paused.frame?.id, context: 'hover' };
    const found = await session.client.request('evaluate', request).catch(() => null);
    return found && tooltip(pos, pos + expression.length, found.result);
  }

  const line = view.state.doc.lineAt(at);
  const word = wordsOf(line.text).findLast(({ index }) => line.from + index <= at);
  const variable = paused.scopes
    .flatMap(({ variables }) => variables ?? [])
    .find(({ name }) => name === word?.name);
  if (!word || !variable) return null;
  const pos = line.from + word.index;
  const end = pos + word.name.length;
  return at > end + 1 ? null : tooltip(pos, end, `${variable.name} = ${variable.value}`);
});

function selectionAt(view: EditorView, at: number): { expression: string; pos: number } | null {
  const { from, to, empty } = view.state.selection.main;
  if (empty || at < from || at > to || to - from > LONGEST_SELECTION) return null;
  return { expression: view.state.sliceDoc(from, to), pos: from };
}

function tooltip(pos: number, end: number, textContent: string): Tooltip {
  const properties = { className: 'cm-value-hover', textContent };
  const create = (): { dom: HTMLElement } => ({
    dom: Object.assign(document.createElement('div'), properties),
  });
  return { pos, end, above: true, create };
}
