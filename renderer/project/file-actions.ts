import {
  baseName,
  extensionOf,
  folderOf,
  isInside,
  joinPath,
  withDefaultExtension,
} from '../../shared/project/paths';
import { FILES } from '../../shared/protocol/files';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import { confirm, prompt, type Prompt } from '../widgets/dialogs';
import { announce, notify } from '../widgets/notices.svelte';
import { workspace } from '../workbench/workspace.svelte';
import { checkFileName } from './file-names';
import type { Follow } from './following';
import { projectTree, type FileNode } from './project-tree.svelte';

function validate(name: string): string | null {
  return checkFileName(name, workspace.shell.platform === 'windows');
}

/** The folder that a node is or lies in; with no node, the project's root. */
export function folderFor(node: FileNode | null): string | null {
  if (node === null) return workspace.root;
  return node.isFolder ? node.path : folderOf(node.path);
}

export async function create(kind: 'file' | 'folder', near: FileNode | null): Promise<void> {
  const folder = folderFor(near);
  if (folder === null) return;
  const extension = kind === 'file' ? extensionOf(workspace.project?.entry ?? 'main.jp') : '';
  const pathOf = (name: string): string =>
    joinPath(folder, withDefaultExtension(name.trim(), extension));
  const place = folder === workspace.root ? 'the project folder' : workspace.shorten(folder);
  const name = await prompt({
    title: kind === 'file' ? 'New File' : 'New Folder',
    label: 'Name',
    hint: `It goes in ${place}.${extension && ` A name with no extension gets ${extension}.`}`,
    action: 'Create',
    validate,
    accept: (typed) => host.request(FILES.create, { path: pathOf(typed), kind }),
  });
  if (name === null) return;
  await Promise.all([show(pathOf(name)), kind === 'file' && documents.open(pathOf(name))]);
}

export async function rename(node: FileNode): Promise<void> {
  const extension = node.isFolder ? '' : extensionOf(node.name);
  const pathOf = (name: string): string =>
    name === node.name
      ? node.path
      : joinPath(folderOf(node.path), withDefaultExtension(name, extension));
  await promptToMove(node, (name) => pathOf(name.trim()), {
    title: `Rename ${node.name}`,
    label: 'Name',
    value: node.name,
    hint: extension && `A name with no extension gets ${extension}.`,
    action: 'Rename',
    validate,
  });
}

export async function askToMove(node: FileNode): Promise<void> {
  const { root } = workspace;
  if (root === null) return;
  await promptToMove(node, (folder) => joinPath(root, folder.trim(), node.name), {
    title: `Move ${node.name}`,
    label: 'Folder',
    value: folderOf(node.path) === root ? '' : workspace.shorten(folderOf(node.path)),
    hint: 'Such as lib or lib/shapes. Leave it empty for the project folder.',
    action: 'Move',
  });
}

/** A move that fails is explained in the prompt, and the offer comes once that has closed. */
async function promptToMove(
  { path }: FileNode,
  pathOf: (typed: string) => string,
  options: Prompt,
): Promise<void> {
  let follow: Follow | undefined;
  const accept = async (typed: string): Promise<void> => {
    follow = await moveAlone(path, pathOf(typed));
  };
  await prompt({ ...options, accept });
  await follow?.();
}

export async function move(from: string, to: string): Promise<void> {
  const follow = await moveAlone(from, to);
  await follow?.();
}

/** Gives the step that brings the other files up to date, unless nothing was moved. */
async function moveAlone(from: string, to: string): Promise<Follow | undefined> {
  if (from === to) return undefined;
  if (isInside(from, to)) throw new Error(`${baseName(from)} cannot go inside itself.`);
  const { planFollowing } = await import('./following');
  const follow = await planFollowing({ from, to });
  if (follow === null) return undefined;
  const open = documents.within(from);
  const moving = Promise.all(open.map((document) => document.inTurn(async () => undefined))).then(
    () => host.request(FILES.move, { from, to }),
  );
  // Each takes its turn, so that none looks at the disk meanwhile and finds its file deleted.
  const followed = open.map((document) =>
    document.inTurn(async () => {
      await moving;
      documents.rename(document, to + document.path.slice(from.length));
    }),
  );
  await Promise.all([moving, ...followed]);
  documents.moved.emit({ from, to });
  if (projectTree.expanded.delete(from)) projectTree.expanded.add(to);
  await projectTree.refreshAbove(from, to);
  projectTree.reveal(to);
  announce(`Now ${workspace.shorten(to)}`);
  return follow;
}

export async function remove({ path, name, isFolder }: FileNode): Promise<void> {
  const untouched = documents.within(path).filter(({ dirty }) => !dirty);
  const neighbour = projectTree.neighbourOf(path);
  if (await host.request(FILES.trash, { path })) notify(`${name} was moved to the trash.`);
  else {
    const what = isFolder ? 'this folder and all that is in it' : 'this file';
    const message = `There is no trash here, so ${what} cannot be brought back.`;
    if (!(await confirm(`Delete ${name} for good?`, message, 'Delete'))) return;
    await host.request(FILES.delete, { path });
  }
  for (const document of untouched) documents.discard(document);
  projectTree.selected = neighbour;
  await projectTree.refreshAbove(path);
}

async function show(path: string): Promise<void> {
  await projectTree.refreshAbove(path);
  projectTree.reveal(path);
}
