import type { Extension } from '@codemirror/state';
import { hoverTooltip, type EditorView, type Tooltip } from '@codemirror/view';
import type { TextDocument } from '../../editor/text-document.svelte';
import type { DebugSession } from '../session.svelte';
import { debugState } from '../state.svelte';
import { wordsOf } from './line-values';

const LONGEST_SELECTION = 500;

/** While the program is paused, shows the value of a variable, a member or the selected expression. */
export function valueHover(document: TextDocument): Extension {
  return hoverTooltip(async (view, at): Promise<Tooltip | null> => {
    const { session } = debugState;
    if (!session?.paused) return null;
    const selected = selectionAt(view, at);
    // What has no value shows nothing.
    if (!selected) return nameHover(session, document, at).catch(() => null);
    const { expression, pos } = selected;
    const request = { expression, frameId: session.paused.frame?.id, context: 'hover' };
    const found = await session.client.request('evaluate', request).catch(() => null);
    return found && tooltip(pos, pos + expression.length, found.result);
  });
}

/** The adapter is told the name's place, since that decides what it means. */
async function nameHover(
  { client, sources, paused }: DebugSession,
  { doc, path }: TextDocument,
  at: number,
): Promise<Tooltip | null> {
  const { from, text } = doc.lineAt(at);
  const word = wordsOf(text).findLast(({ index }) => from + index <= at);
  if (!word || at > from + word.index + word.name.length + 1) return null;
  const pos = from + word.index;
  const source = { path: sources.launchedPath(path) };
  const file = await sources.load(source);
  const offset = file?.offsetFrom(doc, pos) ?? null;
  if (!file || offset === null) return null;

  const line = file.doc.lineAt(offset);
  const column = offset - line.from;
  const isAsLaunched = wordsOf(line.text).some(
    ({ name, index }) => name === word.name && index === column,
  );
  if (!isAsLaunched) return null;
  const { result, expression } = await client.request('evaluate', {
    expression: word.name,
    frameId: paused?.frame?.id,
    context: 'hover',
    source,
    line: line.number,
    column: column + 1,
  });
  return tooltip(pos, pos + word.name.length, `${expression} = ${result}`);
}

function selectionAt(view: EditorView, at: number): { expression: string; pos: number } | null {
  const { from, to, empty } = view.state.selection.main;
  if (empty || at < from || at > to || to - from > LONGEST_SELECTION) return null;
  const expression = view.state.sliceDoc(from, to);
  // A name that is selected means what it means when it is not.
  return /[\s()]/.test(expression.trim()) ? { expression, pos: from } : null;
}

function tooltip(pos: number, end: number, textContent: string): Tooltip {
  const properties = { className: 'cm-value-hover', textContent };
  const create = (): { dom: HTMLElement } => ({
    dom: Object.assign(document.createElement('div'), properties),
  });
  return { pos, end, above: true, create };
}
