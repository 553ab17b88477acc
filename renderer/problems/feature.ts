import type { Feature } from '../workbench/features';
import ProblemsStatus from './problems-status.svelte';
import { problems } from './problems.svelte';
import { goToProblem } from './stepping';

export default {
  panes: [
    {
      id: 'problems',
      title: 'Problems',
      side: 'bottom',
      order: 2,
      keys: ['Mod+Shift+M'],
      badge: () => problems.errorCount + problems.warningCount,
      load: () => import('./problems-pane.svelte'),
    },
  ],
  statusItems: [{ side: 'left', order: 100, component: ProblemsStatus }],
  commands: [
    {
      id: 'problems.next',
      title: 'Next Problem',
      keys: ['F8'],
      menu: { name: 'Go', order: 600 },
      enabled: () => problems.all.length > 0,
      run: () => goToProblem(1),
    },
    {
      id: 'problems.previous',
      title: 'Previous Problem',
      keys: ['Shift+F8'],
      menu: { name: 'Go', order: 601 },
      enabled: () => problems.all.length > 0,
      run: () => goToProblem(-1),
    },
  ],
} satisfies Feature;
