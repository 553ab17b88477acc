import { CHANGES } from '../../shared/protocol/changes';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import { announce } from '../widgets/notices.svelte';
import type { Commands } from '../workbench/commands';
import { layout } from '../workbench/layout.svelte';
import { workspace } from '../workbench/workspace.svelte';
import { changes } from './changes.svelte';
import { showChanges, showHistory } from './loader';

const isFileShown = (): boolean => documents.active?.kind === 'file';
const canCompare = (): boolean => isFileShown() && changes.status !== null;

async function startRepository(): Promise<void> {
  layout.show('changes');
  await host.request(CHANGES.startRepository);
  layout.focus('changes');
  announce('Started a repository');
}

export const changeCommands = {
  'changes.compare': {
    title: 'Compare with Last Commit',
    enabled: canCompare,
    run: () => showChanges(documents.active!.path),
  },
  'changes.history': {
    title: 'File History',
    enabled: isFileShown,
    run: () => showHistory(documents.active!.path),
  },
  'changes.revert': {
    title: 'Revert Change at Cursor',
    enabled: canCompare,
    run: async () => (await import('./gutter.svelte')).revertAtCursor(documents.active!.view),
  },
  'changes.start': {
    title: 'Start a Repository',
    enabled: () => workspace.root !== null && changes.isKnown && changes.status === null,
    run: startRepository,
  },
} satisfies Commands;
