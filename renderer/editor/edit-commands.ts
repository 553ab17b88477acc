import * as text from '@codemirror/commands';
import { openSearchPanel, selectNextOccurrence } from '@codemirror/search';
import type { Command as EditorCommand } from '@codemirror/view';
import { prompt } from '../widgets/dialogs';
import type { Command, MenuName } from '../workbench/commands';
import { inEditor, onDocument } from './document-commands';
import type { TextDocument } from './text-document.svelte';

const LINE_AND_COLUMN = /^\s*(\d+)(?:\s*[:,]\s*(\d+))?\s*$/;

async function goToLine(document: TextDocument): Promise<void> {
  const answer = await prompt({
    title: 'Go to Line',
    label: 'Line',
    hint: `From 1 to ${document.doc.lines}. Add a column as in 12:5.`,
    action: 'Go',
    validate: (typed) => (LINE_AND_COLUMN.test(typed) ? null : 'Type a line number, such as 12.'),
  });
  const match = LINE_AND_COLUMN.exec(answer ?? '');
  if (!match) return;
  document.reveal({ line: Number(match[1]), column: Number(match[2] ?? 1) });
  document.view.focus();
}

function openReplace({ view }: TextDocument): void {
  openSearchPanel(view);
  const [find, replace] = view.dom.querySelectorAll<HTMLInputElement>('[role=search] input');
  if (find.value !== '') replace.select();
}

/** From the native menu, these must reach a text field that has the focus. */
function orInField(native: string, command: EditorCommand): Pick<Command, 'run'> {
  const { run } = inEditor(command);
  return {
    run: () =>
      document.activeElement?.matches('input, textarea') ? document.execCommand(native) : run(),
  };
}

function editing(
  id: string,
  title: string,
  keys: string[],
  [name, order]: [MenuName, number],
  action: Pick<Command, 'enabled' | 'run'>,
): Command {
  return { id: `edit.${id}`, title, keys, editorOnly: true, menu: { name, order }, ...action };
}

export const editCommands: readonly Command[] = [
  editing('undo', 'Undo', ['Mod+Z'], ['Edit', 100], orInField('undo', text.undo)),
  editing('redo', 'Redo', ['Mod+Shift+Z', 'Mod+Y'], ['Edit', 101], orInField('redo', text.redo)),
  {
    id: 'edit.find',
    title: 'Find',
    keys: ['Mod+F'],
    menu: { name: 'Edit', order: 200 },
    ...inEditor(openSearchPanel),
  },
  {
    id: 'edit.replace',
    title: 'Replace',
    keys: ['Ctrl+H'],
    menu: { name: 'Edit', order: 201 },
    ...onDocument(openReplace),
  },
  editing('comment', 'Toggle Comment', ['Mod+/'], ['Edit', 300], inEditor(text.toggleComment)),
  editing('indent', 'Indent Lines', ['Mod+]'], ['Edit', 301], inEditor(text.indentMore)),
  editing('outdent', 'Outdent Lines', ['Mod+['], ['Edit', 302], inEditor(text.indentLess)),
  editing(
    'select-all',
    'Select All',
    ['Mod+A'],
    ['Selection', 100],
    orInField('selectAll', text.selectAll),
  ),
  editing(
    'select-next',
    'Add Next Occurrence',
    ['Mod+D'],
    ['Selection', 101],
    inEditor(selectNextOccurrence),
  ),
  editing(
    'line-up',
    'Move Line Up',
    ['Alt+ArrowUp'],
    ['Selection', 800],
    inEditor(text.moveLineUp),
  ),
  editing(
    'line-down',
    'Move Line Down',
    ['Alt+ArrowDown'],
    ['Selection', 801],
    inEditor(text.moveLineDown),
  ),
  editing(
    'copy-line',
    'Copy Line Down',
    ['Shift+Alt+ArrowDown'],
    ['Selection', 802],
    inEditor(text.copyLineDown),
  ),
  editing(
    'delete-line',
    'Delete Line',
    ['Mod+Shift+K'],
    ['Selection', 803],
    inEditor(text.deleteLine),
  ),
  {
    id: 'go.line',
    title: 'Go to Line…',
    keys: ['Ctrl+G'],
    menu: { name: 'Go', order: 110 },
    ...onDocument(goToLine),
  },
];
