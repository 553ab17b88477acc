import type { Feature } from '../workbench/features';
import { workspace } from '../workbench/workspace.svelte';
import { coverageGutter, followCoverage } from './coverage-gutter';
import { results } from './test-results.svelte';

const hasProject = (): boolean => workspace.root !== null;

export default {
  panes: [
    {
      id: 'tests',
      title: 'Tests',
      side: 'left',
      order: 4,
      badge: () => results.failed.length,
      load: () => import('./tests-pane.svelte'),
    },
  ],
  commands: [
    {
      id: 'tests.run',
      title: 'Run All Tests',
      menu: { name: 'Run', order: 400 },
      enabled: hasProject,
      run: () => results.run(null),
    },
    {
      id: 'tests.run-failed',
      title: 'Run Failed Tests',
      menu: { name: 'Run', order: 410 },
      enabled: () => results.failed.length > 0,
      run: () => results.run(results.failed.map(({ test }) => test)),
    },
    {
      id: 'tests.cover',
      title: 'Run All Tests with Coverage',
      menu: { name: 'Run', order: 420 },
      enabled: hasProject,
      run: () => results.run(null, true),
    },
    {
      id: 'tests.hide-coverage',
      title: 'Hide Coverage',
      menu: { name: 'Run', order: 430 },
      enabled: () => results.coverage.length > 0,
      run: () => (results.coverage = []),
    },
  ],
  editorExtension: coverageGutter,
  start(): void {
    results.listen();
    followCoverage();
  },
} satisfies Feature;
