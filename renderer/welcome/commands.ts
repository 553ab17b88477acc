import { WORKSPACE } from '../../shared/protocol/workspace';
import { host } from '../host';
import type { Commands } from '../workbench/commands';
import { workspace } from '../workbench/workspace.svelte';
import { newProject, openFolder, pickExample, pickRecent, switchProject } from './projects';

export const projectCommands = {
  'project.new': {
    title: 'New Project…',
    keys: ['Mod+Shift+N'],
    run: newProject,
  },
  'project.open': {
    title: 'Open Folder…',
    run: openFolder,
  },
  'project.recent': {
    title: 'Open Recent…',
    run: pickRecent,
  },
  'project.example': {
    title: 'Open Example…',
    run: pickExample,
  },
  'project.close': {
    title: 'Close Project',
    enabled: () => workspace.project !== null,
    run: () => switchProject(() => host.request(WORKSPACE.close)),
  },
} satisfies Commands;
