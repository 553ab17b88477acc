/** The panes on each side of the editor, in the order of their tabs. Each loads when it first shows. */
import { problems } from '../problems/problems.svelte';
import { results } from '../tests/test-results.svelte';
import type { Pane, Side } from '../workbench/pane';

export const PANES = {
  left: [
    {
      id: 'project',
      title: 'Project',
      keys: ['Mod+Shift+E'],
      load: () => import('../project/project-pane.svelte'),
    },
    {
      id: 'classes',
      title: 'Classes',
      keys: ['Mod+Shift+C'],
      load: () => import('../classes/classes-pane.svelte'),
    },
    { id: 'search', title: 'Search', load: () => import('../search/search-pane.svelte') },
    {
      id: 'tests',
      title: 'Tests',
      badge: () => results.failed.length,
      load: () => import('../tests/tests-pane.svelte'),
    },
  ],
  right: [
    {
      id: 'lexer-report',
      title: 'Lexer report',
      load: () => import('../lexer-report/lexer-report-pane.svelte'),
    },
    {
      id: 'debugger',
      title: 'Debugger',
      keys: ['Mod+Shift+D'],
      load: () => import('../debugger/debugger-pane.svelte'),
    },
    {
      id: 'objects',
      title: 'Objects',
      share: 42,
      load: () => import('../objects/objects-pane.svelte'),
    },
    {
      id: 'drawing',
      title: 'Drawing',
      share: 42,
      load: () => import('../drawing/drawing-pane.svelte'),
    },
    { id: 'python', title: 'Python', load: () => import('../python/python-pane.svelte') },
    { id: 'bytecode', title: 'Byte code', load: () => import('../packager/bytecode-pane.svelte') },
  ],
  bottom: [
    {
      id: 'output',
      title: 'Output',
      keys: ['Mod+Shift+U'],
      load: () => import('../run/output-pane.svelte'),
    },
    {
      id: 'problems',
      title: 'Problems',
      keys: ['Mod+Shift+M'],
      badge: () => problems.errorCount + problems.warningCount,
      load: () => import('../problems/problems-pane.svelte'),
    },
    {
      id: 'console',
      title: 'Console',
      keys: ['Mod+Shift+Y'],
      load: () => import('../console/console-pane.svelte'),
    },
    {
      id: 'changes',
      title: 'Changes',
      load: () => import('../changes/changes-pane.svelte'),
    },
    {
      id: 'references',
      title: 'References',
      load: () => import('../intelligence/references-pane.svelte'),
    },
    { id: 'profile', title: 'Profile', load: () => import('../profiler/profile-pane.svelte') },
  ],
} as const satisfies Record<Side, readonly Pane[]>;

declare module '../workbench/ids' {
  interface Ids {
    pane: (typeof PANES)[Side][number]['id'];
  }
}
