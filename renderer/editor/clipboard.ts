import type { EditorView } from '@codemirror/view';
import type { MenuItem } from '../widgets/menu';
import { copyText } from '../workbench/system';

/** There is no Paste here: the page has no permission to read the clipboard, so the key does that. */
export function clipboardItems(view: EditorView): MenuItem[] {
  const { state } = view;
  const text = state.selection.ranges.map(({ from, to }) => state.sliceDoc(from, to)).join('\n');
  const cut = async (): Promise<void> => {
    await copyText(text);
    view.dispatch(view.state.replaceSelection(''), { userEvent: 'delete.cut' });
  };
  return [
    { label: 'Cut', enabled: text !== '' && !state.readOnly, run: cut },
    { label: 'Copy', enabled: text !== '', run: () => copyText(text) },
  ];
}
