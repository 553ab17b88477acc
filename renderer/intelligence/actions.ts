/** Quick fixes, and the actions that write code. */
import type { Location } from 'vscode-languageserver-protocol';
import type { Action } from '../../shared/language/intelligence';
import { counted } from '../../shared/text/counted';
import { documents } from '../editor/documents.svelte';
import { saveAll } from '../editor/saving';
import type { TextDocument } from '../editor/text-document.svelte';
import { showContextMenu, type MenuItem } from '../widgets/menu';
import { announce, notify } from '../widgets/notices.svelte';
import { beginEdit, editsOf, showInsertion } from './edits';
import { toPosition, uriOf } from './locations';
import { ask } from './server';

export async function actionsAt(
  { uri, range }: Location,
  only?: Action['kind'],
): Promise<MenuItem[]> {
  const apply = beginEdit();
  const context = { diagnostics: [], only: only && [only] };
  const actions = await ask('textDocument/codeAction', { textDocument: { uri }, range, context });
  return (actions ?? []).map(({ title, kind, edit = {}, disabled }) => ({
    label: title,
    async run() {
      if (disabled) return notify(disabled.reason, 'warning');
      const edits = editsOf(edit);
      const [document, ...others] = await apply(edits);
      if (kind === 'quickfix') documents.show(document);
      else
        showInsertion(
          document,
          edits.filter((each) => each.uri === edits[0].uri),
        );
      if (others.length === 0) return announce(`Done: ${title}`);
      const save = { label: 'Save all', run: () => saveAll([document, ...others]) };
      notify(`This changed ${counted(others.length, 'other file')} too.`, 'info', [save]);
    },
  }));
}

/** Offers what can be done at the cursor or, failing that, anywhere on its line. */
export async function offerActions({ path, view }: TextDocument): Promise<void> {
  const { doc, selection } = view.state;
  const between = ({ from, to }: { from: number; to: number }): Promise<MenuItem[]> =>
    actionsAt({
      uri: uriOf(path),
      range: { start: toPosition(doc, from), end: toPosition(doc, to) },
    });
  const { head } = selection.main;
  let items = await between(selection.main);
  if (items.length === 0) items = await between(doc.lineAt(head));
  if (items.length === 0) return notify('There is no quick fix here.');

  view.focus();
  const { left, bottom } = view.coordsAtPos(head) ?? view.dom.getBoundingClientRect();
  await showContextMenu(new MouseEvent('contextmenu', { clientX: left, clientY: bottom }), [items]);
}
