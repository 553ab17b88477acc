import Play from '@lucide/svelte/icons/play';
import Square from '@lucide/svelte/icons/square';
import type { Feature } from '../workbench/features';
import { activeProgram, launchTarget, startRun } from './launch';
import LaunchControls from './launch-controls.svelte';
import { output } from './output.svelte';
import RunStatus from './run-status.svelte';
import { run } from './run.svelte';

export default {
  panes: [
    {
      id: 'output',
      title: 'Output',
      side: 'bottom',
      order: 1,
      keys: ['Mod+Shift+U'],
      load: () => import('./output-pane.svelte'),
    },
  ],
  toolbarItems: [{ order: 800, component: LaunchControls }],
  statusItems: [{ side: 'left', order: 200, component: RunStatus }],
  commands: [
    {
      id: 'run.start',
      title: 'Run',
      keys: ['Ctrl+F5'],
      menu: { name: 'Run', order: 100 },
      toolbar: { order: 100, icon: Play, style: 'primary' },
      enabled: () => launchTarget() !== null,
      run: () => startRun(launchTarget()),
    },
    {
      id: 'run.file',
      title: 'Run Current File',
      menu: { name: 'Run', order: 105 },
      editorMenu: 800,
      enabled: () => activeProgram() !== null,
      run: () => startRun(activeProgram()),
    },
    {
      id: 'run.stop',
      title: 'Stop',
      keys: ['Shift+F5'],
      menu: { name: 'Run', order: 120 },
      toolbar: { order: 120, icon: Square, style: 'labelled' },
      enabled: () => run.current !== null,
      run: () => run.stop(),
    },
    { id: 'output.clear', title: 'Clear Output', run: () => output.clear() },
  ],
  start: () => run.listen(),
} satisfies Feature;
