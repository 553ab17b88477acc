import type { Extension } from '@codemirror/state';
import { activateHover, hoverTooltip, type Tooltip } from '@codemirror/view';
import type { TextDocument } from '../editor/text-document.svelte';
import { announce } from '../widgets/notices.svelte';
import { element } from './elements';
import { placeIn, toSpan } from './locations';
import { askQuietly } from './server';

export function hover(document: TextDocument): Extension {
  return hoverTooltip((_, offset) => describe(document, offset), { hideOnChange: true });
}

/** For the keyboard: shows what the pointer would at the cursor, and has it read out. */
export async function showHover(document: TextDocument): Promise<void> {
  const { view } = document;
  view.focus();
  activateHover(view, view.state.selection.main.head, 1);
  const found = await askQuietly('textDocument/hover', placeIn(document));
  announce(found?.contents.value ?? 'Nothing is known of this.');
}

async function describe(document: TextDocument, offset: number): Promise<Tooltip | null> {
  const { doc } = document;
  const found = await askQuietly('textDocument/hover', placeIn(document, offset));
  if (found === null) return null;
  const [code, ...notes] = found.contents.value.split('\n\n');
  const { start, end } = toSpan(doc, found.range);
  const dom = element(
    'div',
    'help',
    element('pre', '', code),
    ...notes.map((note) => element('p', '', note)),
  );
  dom.role = 'tooltip';
  return { pos: start, end, above: true, create: () => ({ dom }) };
}
