import * as text from '@codemirror/commands';
import { openSearchPanel, selectNextOccurrence } from '@codemirror/search';
import type { Command as EditorCommand } from '@codemirror/view';
import { prompt } from '../widgets/dialogs';
import { notify } from '../widgets/notices.svelte';
import type { Command, Commands } from '../workbench/commands';
import { inEditor, onDocument } from './document-commands';
import type { Direction } from './joint-history';
import { nextChange } from './recent-changes';
import { tabs } from './tabs.svelte';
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

/** A pane or a view such as the Manual marks its own search field with `data-find`. */
function find(): unknown {
  const fieldIn = (region?: Element | null): HTMLInputElement | null | undefined =>
    region?.querySelector('input[data-find]');
  const field =
    fieldIn(document.activeElement?.closest('[data-region]')) ??
    fieldIn(document.querySelector('[data-region=editor]'));
  if (!field) return inEditor(openSearchPanel).run();
  field.focus();
  field.select();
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

function editing(title: string, keys: string[], action: Pick<Command, 'enabled' | 'run'>): Command {
  return { title, keys, editorOnly: true, ...action };
}

function acrossFiles(title: string, direction: Direction): Command {
  const run = (): unknown =>
    nextChange(direction)?.go(direction) ??
    notify(`There is no change across files to ${direction}.`);
  return { title, run };
}

export const editCommands = {
  'edit.undo': editing('Undo', ['Mod+Z'], orInField('undo', text.undo)),
  'edit.redo': editing('Redo', ['Mod+Shift+Z', 'Mod+Y'], orInField('redo', text.redo)),
  'edit.undo-across': acrossFiles('Undo Across Files', 'undo'),
  'edit.redo-across': acrossFiles('Redo Across Files', 'redo'),
  'edit.find': {
    title: 'Find',
    keys: ['Mod+F'],
    enabled: () => tabs.active !== null,
    run: find,
  },
  'edit.replace': {
    title: 'Replace',
    keys: ['Ctrl+H'],
    ...onDocument(openReplace),
  },
  'edit.comment': editing('Toggle Comment', ['Mod+/'], inEditor(text.toggleComment)),
  'edit.indent': editing('Indent Lines', ['Mod+]'], inEditor(text.indentMore)),
  'edit.outdent': editing('Outdent Lines', ['Mod+['], inEditor(text.indentLess)),
  'edit.select-all': editing('Select All', ['Mod+A'], orInField('selectAll', text.selectAll)),
  'edit.select-next': editing('Add Next Occurrence', ['Mod+D'], inEditor(selectNextOccurrence)),
  'edit.line-up': editing('Move Line Up', ['Alt+ArrowUp'], inEditor(text.moveLineUp)),
  'edit.line-down': editing('Move Line Down', ['Alt+ArrowDown'], inEditor(text.moveLineDown)),
  'edit.copy-line': editing('Copy Line Down', ['Shift+Alt+ArrowDown'], inEditor(text.copyLineDown)),
  'edit.delete-line': editing('Delete Line', ['Mod+Shift+K'], inEditor(text.deleteLine)),
  'go.line': {
    title: 'Go to Line…',
    keys: ['Ctrl+G'],
    ...onDocument(goToLine),
  },
} satisfies Commands;
