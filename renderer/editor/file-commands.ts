import { extensionOf } from '../../shared/project/paths';
import type { Command } from '../workbench/commands';
import { choosePath } from '../workbench/system';
import { workspace } from '../workbench/workspace.svelte';
import { closeTabs } from './closing';
import { onDocument } from './document-commands';
import { documents } from './documents.svelte';
import { chooseEncoding, chooseLineEnds } from './formats';
import { reload, save, saveAll, saveAs } from './saving';
import { tabs } from './tabs.svelte';

/** The paths of closed tabs, the latest last. */
export const closedFiles: string[] = [];

async function openFile(): Promise<void> {
  const defaultPath = workspace.root ?? undefined;
  const path = await choosePath({ kind: 'file', title: 'Open File', defaultPath });
  if (path !== null) await documents.open(path);
}

function newUntitled(): void {
  const entry = workspace.project?.entry;
  documents.show(documents.addUntitled(entry ? extensionOf(entry) : undefined));
}

function reopenClosed(): unknown {
  const path = closedFiles.pop();
  return path && documents.open(path);
}

const hasTabs = (): boolean => tabs.all.length > 0;
const isWritable = (): boolean => (documents.active?.kind ?? 'readonly') !== 'readonly';

export const fileCommands: readonly Command[] = [
  {
    id: 'file.new',
    title: 'New Untitled File',
    keys: ['Mod+N'],
    menu: { name: 'File', order: 100 },
    run: newUntitled,
  },
  {
    id: 'file.open',
    title: 'Open File…',
    keys: ['Mod+O'],
    menu: { name: 'File', order: 200 },
    run: openFile,
  },
  {
    id: 'file.save',
    title: 'Save',
    keys: ['Mod+S'],
    menu: { name: 'File', order: 300 },
    ...onDocument(save),
    enabled: isWritable,
  },
  {
    id: 'file.save-as',
    title: 'Save As…',
    keys: ['Mod+Shift+S'],
    menu: { name: 'File', order: 301 },
    ...onDocument(saveAs),
  },
  {
    id: 'file.save-all',
    title: 'Save All',
    menu: { name: 'File', order: 302 },
    enabled: () => documents.all.some(({ dirty }) => dirty),
    run: saveAll,
  },
  {
    id: 'file.revert',
    title: 'Revert File',
    menu: { name: 'File', order: 303 },
    ...onDocument((document) => document.inTurn(() => reload(document))),
    enabled: () => documents.active?.kind === 'file',
  },
  {
    id: 'file.encoding',
    title: 'Change Encoding…',
    ...onDocument(chooseEncoding),
    enabled: isWritable,
  },
  {
    id: 'file.line-ends',
    title: 'Change Line Ends…',
    ...onDocument(chooseLineEnds),
    enabled: isWritable,
  },
  {
    id: 'tab.close',
    title: 'Close Tab',
    keys: ['Mod+W', 'Mod+F4'],
    menu: { name: 'File', order: 800 },
    enabled: hasTabs,
    run: () => tabs.active && closeTabs([tabs.active]),
  },
  {
    id: 'tab.close-all',
    title: 'Close All Tabs',
    enabled: hasTabs,
    run: () => closeTabs(tabs.all),
  },
  { id: 'tab.reopen', title: 'Reopen Closed Tab', keys: ['Mod+Shift+T'], run: reopenClosed },
  {
    id: 'tab.next',
    title: 'Next Tab',
    keys: ['Mod+PageDown', 'Ctrl+Tab'],
    menu: { name: 'Go', order: 700 },
    enabled: hasTabs,
    run: () => tabs.activateNeighbour(1),
  },
  {
    id: 'tab.previous',
    title: 'Previous Tab',
    keys: ['Mod+PageUp', 'Ctrl+Shift+Tab'],
    menu: { name: 'Go', order: 701 },
    enabled: hasTabs,
    run: () => tabs.activateNeighbour(-1),
  },
];
