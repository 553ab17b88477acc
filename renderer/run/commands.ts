import type { Commands } from '../workbench/commands';
import { activeProgram, launchTarget, startRun } from './launch';
import { output } from './output.svelte';
import { run } from './run.svelte';

export const runCommands = {
  'run.start': {
    title: 'Run',
    keys: ['Ctrl+F5'],
    enabled: () => launchTarget() !== null,
    run: () => startRun(launchTarget()),
  },
  'run.file': {
    title: 'Run Current File',
    enabled: () => activeProgram() !== null,
    run: () => startRun(activeProgram()),
  },
  'run.stop': {
    title: 'Stop',
    keys: ['Shift+F5'],
    enabled: () => run.current !== null,
    run: () => run.stop(),
  },
  'output.clear': { title: 'Clear Output', run: () => output.clear() },
} satisfies Commands;
