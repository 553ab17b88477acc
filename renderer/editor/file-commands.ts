import { extensionOf } from '../../shared/project/paths';
import type { Commands } from '../workbench/commands';
import { choosePath } from '../workbench/system';
import { workspace } from '../workbench/workspace.svelte';
import { closeTabs } from './closing';
import { onDocument } from './document-commands';
import { documents } from './documents.svelte';
import { chooseEncoding, chooseLineEnds } from './formats';
import { reload, save, saveAll, saveAs } from './saving';
import { tabs } from './tabs.svelte';

/** The paths of closed tabs, the latest last. */
const closedFiles: string[] = [];

export function rememberClosedFiles(): void {
  documents.closed.on(({ kind, path }) => kind === 'file' && closedFiles.push(path));
}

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

export const fileCommands = {
  'file.new': {
    title: 'New Untitled File',
    keys: ['Mod+N'],
    run: newUntitled,
  },
  'file.open': {
    title: 'Open File…',
    keys: ['Mod+O'],
    run: openFile,
  },
  'file.save': {
    title: 'Save',
    keys: ['Mod+S'],
    ...onDocument(save),
    enabled: isWritable,
  },
  'file.save-as': {
    title: 'Save As…',
    keys: ['Mod+Shift+S'],
    ...onDocument(saveAs),
  },
  'file.save-all': {
    title: 'Save All',
    enabled: () => documents.all.some(({ dirty }) => dirty),
    run: saveAll,
  },
  'file.revert': {
    title: 'Revert File',
    ...onDocument((document) => document.inTurn(() => reload(document))),
    enabled: () => documents.active?.kind === 'file',
  },
  'file.encoding': {
    title: 'Change Encoding…',
    ...onDocument(chooseEncoding),
    enabled: isWritable,
  },
  'file.line-ends': {
    title: 'Change Line Ends…',
    ...onDocument(chooseLineEnds),
    enabled: isWritable,
  },
  'tab.close': {
    title: 'Close Tab',
    keys: ['Mod+W', 'Mod+F4'],
    enabled: hasTabs,
    run: () => tabs.active && closeTabs([tabs.active]),
  },
  'tab.close-all': {
    title: 'Close All Tabs',
    enabled: hasTabs,
    run: () => closeTabs(tabs.all),
  },
  'tab.reopen': { title: 'Reopen Closed Tab', keys: ['Mod+Shift+T'], run: reopenClosed },
  'tab.next': {
    title: 'Next Tab',
    keys: ['Mod+PageDown', 'Ctrl+Tab'],
    enabled: hasTabs,
    run: () => tabs.activateNeighbour(1),
  },
  'tab.previous': {
    title: 'Previous Tab',
    keys: ['Mod+PageUp', 'Ctrl+Shift+Tab'],
    enabled: hasTabs,
    run: () => tabs.activateNeighbour(-1),
  },
} satisfies Commands;
