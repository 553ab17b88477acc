import BookOpen from '@lucide/svelte/icons/book-open';
import { tabs } from '../editor/tabs.svelte';
import type { Command } from '../workbench/commands';
import type { Feature } from '../workbench/features';

function opening(id: string, title: string, page: string | null, order: number): Command {
  return {
    id: `help.${id}`,
    title,
    keys: page === null ? ['F1'] : [],
    menu: { name: 'Help', order },
    async run(): Promise<void> {
      const { reader } = await import('./reader.svelte');
      if (page !== null) reader.go(page);

      tabs.openView({
        id: 'manual',
        title: 'Manual',
        icon: BookOpen,
        load: () => import('./manual-view.svelte'),
      });
    },
  };
}

export default {
  commands: [
    opening('manual', 'Manual', null, 100),
    opening('tutorial', 'Tutorial', 'tutorial', 110),
    opening('language', 'Language Reference', 'language', 120),
    opening('library', 'Library Reference', 'library', 130),
  ],
} satisfies Feature;
