import type { Commands } from '../workbench/commands';
import { workspace } from '../workbench/workspace.svelte';

const hasProject = (): boolean => workspace.root !== null;

export const classCommands = {
  'classes.new': {
    title: 'New Class…',
    enabled: hasProject,
    run: async () => (await import('./actions')).newClass(),
  },
  'classes.diagram': {
    title: 'Show Class Diagram',
    enabled: hasProject,
    run: async () => (await import('./actions')).openDiagram(),
  },
} satisfies Commands;
