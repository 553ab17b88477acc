import { WORKSPACE } from '../../shared/protocol/workspace';
import { host } from '../host';
import type { Feature } from '../workbench/features';
import { workspace } from '../workbench/workspace.svelte';
import {
  newProject,
  openFolder,
  openPath,
  pickExample,
  pickRecent,
  switchProject,
} from './projects';

export default {
  commands: [
    {
      id: 'project.new',
      title: 'New Project…',
      keys: ['Mod+Shift+N'],
      menu: { name: 'File', order: 103 },
      run: newProject,
    },
    {
      id: 'project.open',
      title: 'Open Folder…',
      menu: { name: 'File', order: 201 },
      run: openFolder,
    },
    {
      id: 'project.recent',
      title: 'Open Recent…',
      menu: { name: 'File', order: 202 },
      run: pickRecent,
    },
    {
      id: 'project.example',
      title: 'Open Example…',
      menu: { name: 'File', order: 203 },
      run: pickExample,
    },
    {
      id: 'project.close',
      title: 'Close Project',
      menu: { name: 'File', order: 801 },
      enabled: () => workspace.project !== null,
      run: () => switchProject(() => host.request(WORKSPACE.close)),
    },
  ],
  start(): void {
    host.on(WORKSPACE.openRequested, ({ path }) => void openPath(path));
  },
} satisfies Feature;
