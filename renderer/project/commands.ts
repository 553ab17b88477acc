import type { Command, Commands } from '../workbench/commands';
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

export const projectTreeCommands = {
  'project.new-file': {
    title: 'New File…',
    enabled: hasProject,
    run: () => create('file', selectedNode()),
  },
  'project.new-folder': {
    title: 'New Folder…',
    enabled: hasProject,
    run: () => create('folder', selectedNode()),
  },
  'project.add-library': {
    title: 'Add Library…',
    enabled: hasProject,
    run: async () => workspace.root && (await import('./add-library')).addLibrary(workspace.root),
  },
  'project.rename': { title: 'Rename File…', ...onSelected(rename) },
  'project.move': { title: 'Move File…', ...onSelected(askToMove) },
  'project.delete': { title: 'Delete File', ...onSelected(remove) },
} satisfies Commands;
