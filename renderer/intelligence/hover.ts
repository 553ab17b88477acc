import type { Extension } from '@codemirror/state';
import {
  activateHover,
  closeHoverTooltips,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
  type EditorView,
  type Tooltip,
} from '@codemirror/view';
import type { TextDocument } from '../editor/text-document.svelte';
import { announce } from '../widgets/notices.svelte';
import { element } from './elements';
import { placeIn, toSpan } from './locations';
import { askQuietly } from './server';

type Description = Tooltip & { readonly text: string };

/** CodeMirror drops a tooltip that is late unless the pointer asked, so a key fetches it first. */
let fetched: Description | null | undefined;

export function hover(document: TextDocument): Extension {
  return [
    hoverTooltip((_, offset) => (fetched === undefined ? describe(document, offset) : fetched), {
      hideOnChange: true,
    }),
    keymap.of([{ key: 'Escape', run: hide }]),
  ];
}

/** For the keyboard: shows what the pointer would at the cursor, and has it read out. */
export async function showHover(document: TextDocument): Promise<void> {
  const { view, doc } = document;
  const { head } = view.state.selection.main;
  const description = await describe(document, head);
  if (document.doc !== doc) return;
  fetched = description;
  activateHover(view, head, 1, { until: ({ selection, docChanged }) => !!selection || docChanged });
  fetched = undefined;
  announce(description?.text ?? 'Nothing is known of this.');
}

function hide(view: EditorView): boolean {
  if (!hasHoverTooltips(view.state)) return false;
  view.dispatch({ effects: closeHoverTooltips });
  return true;
}

async function describe(document: TextDocument, offset: number): Promise<Description | null> {
  const { doc } = document;
  const found = await askQuietly('textDocument/hover', placeIn(document, offset));
  if (found === null) return null;
  const text = found.contents.value;
  const [code, ...notes] = text.split('\n\n');
  const paragraphs = notes.map((note) => element('p', '', note));
  const dom = element('div', 'help', element('pre', '', code), ...paragraphs);
  dom.role = 'tooltip';
  const { start, end } = toSpan(doc, found.range);
  return { pos: start, end, above: true, create: () => ({ dom }), text };
}
