import type { Feature } from '../workbench/features';
import { workspace } from '../workbench/workspace.svelte';

const hasProject = (): boolean => workspace.root !== null;

export default {
  panes: [
    {
      id: 'classes',
      title: 'Classes',
      side: 'left',
      order: 2,
      keys: ['Mod+Shift+C'],
      load: () => import('./classes-pane.svelte'),
    },
  ],
  commands: [
    {
      id: 'classes.new',
      title: 'New Class…',
      menu: { name: 'File', order: 103 },
      enabled: hasProject,
      run: async () => (await import('./actions')).newClass(),
    },
    {
      id: 'classes.diagram',
      title: 'Show Class Diagram',
      menu: { name: 'View', order: 210 },
      enabled: hasProject,
      run: async () => (await import('./actions')).openDiagram(),
    },
  ],
} satisfies Feature;
