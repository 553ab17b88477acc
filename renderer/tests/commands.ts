import type { Commands } from '../workbench/commands';
import { workspace } from '../workbench/workspace.svelte';
import { results } from './test-results.svelte';

const hasProject = (): boolean => workspace.root !== null;

export const testCommands = {
  'tests.run': {
    title: 'Run All Tests',
    enabled: hasProject,
    run: () => results.run(null),
  },
  'tests.run-failed': {
    title: 'Run Failed Tests',
    enabled: () => results.failed.length > 0,
    run: () => results.run(results.failed.map(({ test }) => test)),
  },
  'tests.cover': {
    title: 'Run All Tests with Coverage',
    enabled: hasProject,
    run: () => results.run(null, true),
  },
  'tests.hide-coverage': {
    title: 'Hide Coverage',
    enabled: () => results.coverage.length > 0,
    run: () => (results.coverage = []),
  },
} satisfies Commands;
