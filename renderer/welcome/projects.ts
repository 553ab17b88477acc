import { extensionOf } from '../../shared/project/paths';
import { WORKSPACE } from '../../shared/protocol/workspace';
import { leaveWorkspace } from '../editor/closing';
import { documents } from '../editor/documents.svelte';
import { host } from '../host';
import { pick } from '../widgets/dialogs';
import { showOverlay } from '../widgets/overlay';
import { choosePath } from '../workbench/system';
import { workspace } from '../workbench/workspace.svelte';

/** Passes the close guard, has the host switch project, and starts the page afresh. */
export function switchProject(request: () => Promise<unknown>): Promise<void> {
  return leaveWorkspace(async () => {
    await request();
    location.reload();
  });
}

/** A folder becomes the project, and so does the project around a file from elsewhere. */
export async function openPath(path: string): Promise<void> {
  if (path === workspace.root) return;
  const isOwnFile = workspace.contains(path) && extensionOf(path) !== '';
  if (isOwnFile) await documents.open(path);
  else await switchProject(() => host.request(WORKSPACE.open, { path }));
}

export async function openFolder(): Promise<void> {
  const defaultPath = workspace.root ?? undefined;
  const path = await choosePath({ kind: 'folder', title: 'Open Folder', defaultPath });
  if (path !== null) await openPath(path);
}

export function openExample(id: string): Promise<void> {
  return switchProject(() => host.request(WORKSPACE.openExample, { id }));
}

export async function newProject(): Promise<void> {
  const [templates, { default: NewProjectDialog }] = await Promise.all([
    host.request(WORKSPACE.templates),
    import('./new-project-dialog.svelte'),
  ]);
  await showOverlay(NewProjectDialog, { templates });
}

export async function pickRecent(): Promise<void> {
  const recent = await host.request(WORKSPACE.recent);
  const items = recent.map(({ name, root }) => ({ label: name, detail: root }));
  const chosen = await pick({ label: 'Recent projects', items });
  if (chosen) await openPath(chosen.detail);
}

export async function pickExample(): Promise<void> {
  const examples = await host.request(WORKSPACE.examples);
  const items = examples.map(({ id, name, description }) => ({
    id,
    label: name,
    detail: description,
  }));
  const chosen = await pick({ label: 'Examples', items });
  if (chosen) await openExample(chosen.id);
}

/** The system asks when a file or folder is opened with the IDE while it runs. */
export function listenForOpenRequests(): void {
  host.on(WORKSPACE.openRequested, ({ path }) => void openPath(path));
}
