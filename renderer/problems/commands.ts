import type { Commands } from '../workbench/commands';
import { problems } from './problems.svelte';
import { goToProblem } from './stepping';

export const problemCommands = {
  'problems.next': {
    title: 'Next Problem',
    keys: ['F8'],
    enabled: () => problems.inFiles.length > 0,
    run: () => goToProblem(1),
  },
  'problems.previous': {
    title: 'Previous Problem',
    keys: ['Shift+F8'],
    enabled: () => problems.inFiles.length > 0,
    run: () => goToProblem(-1),
  },
} satisfies Commands;
