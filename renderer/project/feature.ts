import type { Command } from '../workbench/commands';
import type { Feature } from '../workbench/features';
import { workspace } from '../workbench/workspace.svelte';
import { askToMove, create, remove, rename } from './file-actions';
import { projectTree, type FileNode } from './project-tree.svelte';

const selectedNode = (): FileNode | null => projectTree.nodeAt(projectTree.selected);
const hasProject = (): boolean => workspace.project !== null;

function onSelected(act: (node: FileNode) => unknown): Pick<Command, 'enabled' | 'run'> {
  return {
    enabled: () => selectedNode() !== null,
    run: () => {
      const node = selectedNode();
      return node && act(node);
    },
  };
}

export default {
  panes: [
    {
      id: 'project',
      title: 'Project',
      side: 'left',
      order: 1,
      keys: ['Mod+Shift+E'],
      load: () => import('./project-pane.svelte'),
    },
  ],
  commands: [
    {
      id: 'project.new-file',
      title: 'New File…',
      menu: { name: 'File', order: 101 },
      enabled: hasProject,
      run: () => create('file', selectedNode()),
    },
    {
      id: 'project.new-folder',
      title: 'New Folder…',
      menu: { name: 'File', order: 102 },
      enabled: hasProject,
      run: () => create('folder', selectedNode()),
    },
    { id: 'project.rename', title: 'Rename File…', ...onSelected(rename) },
    { id: 'project.move', title: 'Move File…', ...onSelected(askToMove) },
    { id: 'project.delete', title: 'Delete File', ...onSelected(remove) },
  ],
  start(): void {
    if (workspace.root !== null) projectTree.start(workspace.root);
  },
} satisfies Feature;
