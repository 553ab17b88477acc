import type { EditorView } from '@codemirror/view';
import { SHELL } from '../../shared/protocol/shell';
import { host, isDesktop } from '../host';
import type { MenuItem } from '../widgets/menu';
import { copyText } from '../workbench/system';

export function clipboardItems(view: EditorView): MenuItem[] {
  const { state } = view;
  const text = state.selection.ranges.map(({ from, to }) => state.sliceDoc(from, to)).join('\n');
  const cut = async (): Promise<void> => {
    await copyText(text);
    view.dispatch({ ...view.state.replaceSelection(''), userEvent: 'delete.cut' });
  };
  return [
    { label: 'Cut', enabled: text !== '' && !state.readOnly, run: cut },
    { label: 'Copy', enabled: text !== '', run: () => copyText(text) },
    { label: 'Paste', enabled: !state.readOnly, run: () => paste(view) },
  ];
}

/** On the desktop the page may not read the clipboard, so the window pastes into it. */
async function paste(view: EditorView): Promise<void> {
  view.focus();
  if (isDesktop) return host.request(SHELL.paste);
  const text = await navigator.clipboard.readText();
  view.dispatch({ ...view.state.replaceSelection(text), userEvent: 'input.paste' });
}
