import { SHELL } from '../../shared/protocol/shell';
import { showHistory } from '../changes/loader';
import { host, isDesktop } from '../host';
import type { MenuGroups } from '../widgets/menu';
import { copyText } from '../workbench/system';
import { workspace } from '../workbench/workspace.svelte';
import { askToMove, create, remove, rename } from './file-actions';
import { projectTree, type FileNode } from './project-tree.svelte';

/** For a node, or for the space below the nodes. */
export function treeMenu(node: FileNode | null): MenuGroups {
  const path = node?.path ?? workspace.root ?? '';
  const reveal = { label: 'Show in File Manager', run: () => host.request(SHELL.reveal, { path }) };
  const history = { label: 'File History', run: () => showHistory(path) };
  return [
    [
      { label: 'New File…', run: () => create('file', node) },
      { label: 'New Folder…', run: () => create('folder', node) },
    ],
    node
      ? [
          { label: 'Rename…', keys: 'F2', run: () => rename(node) },
          { label: 'Move…', run: () => askToMove(node) },
          { label: 'Delete', keys: 'Del', run: () => remove(node) },
        ]
      : [{ label: 'Refresh', run: () => projectTree.refresh() }],
    [
      ...(node?.isFolder === false ? [history] : []),
      { label: 'Copy Path', run: () => copyText(path) },
      ...(isDesktop ? [reveal] : []),
    ],
  ];
}
