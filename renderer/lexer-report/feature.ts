import type { Feature } from '../workbench/features';

export default {
  panes: [
    {
      id: 'lexer-report',
      title: 'Lexer report',
      side: 'right',
      order: 1,
      load: () => import('./lexer-report-pane.svelte'),
    },
  ],
} satisfies Feature;
