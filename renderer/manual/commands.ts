import BookOpen from '@lucide/svelte/icons/book-open';
import { tabs } from '../editor/tabs.svelte';
import type { Commands } from '../workbench/commands';

async function openManual(page?: string): Promise<void> {
  const { manualHistory } = await import('./manual-history.svelte');
  if (page !== undefined) manualHistory.go(page);

  tabs.openView({
    id: 'manual',
    title: 'Manual',
    icon: BookOpen,
    load: () => import('./manual-view.svelte'),
  });
}

export const manualCommands = {
  'help.manual': { title: 'Manual', keys: ['F1'], run: () => openManual() },
  'help.tutorial': { title: 'Tutorial', run: () => openManual('tutorial') },
  'help.python': { title: 'Coming from Python', run: () => openManual('python') },
  'help.language': { title: 'Language Reference', run: () => openManual('language') },
  'help.library': { title: 'Library Reference', run: () => openManual('library') },
} satisfies Commands;
