/** What the desktop does natively and a browser does in the page. */
import { FILES } from '../../shared/protocol/files';
import { completePath, SHELL, type PickOptions } from '../../shared/protocol/shell';
import { DEFAULT_FORMAT } from '../../shared/text/encoding';
import { host, isDesktop } from '../host';
import { confirmReplacing } from '../widgets/dialogs';
import { announce, notify } from '../widgets/notices.svelte';
import { showOverlay } from '../widgets/overlay';
import { workspace } from './workspace.svelte';

/** An open or save dialog. The host then allows requests for that path. Null if cancelled. */
export async function choosePath(options: PickOptions): Promise<string | null> {
  if (isDesktop) return chooseNatively(options);
  const { default: PathDialog } = await import('./path-dialog.svelte');
  return showOverlay<string, { options: PickOptions }>(PathDialog, { options });
}

async function chooseNatively(options: PickOptions): Promise<string | null> {
  const typed = await host.request(SHELL.pick, options);
  if (typed === null) return null;
  const path = completePath(typed, options);
  // The dialog has asked only about the name as it was typed.
  if (path === typed || (await host.request(FILES.stamp, { path })) === null) return path;
  return (await confirmReplacing(path)) ? path : null;
}

/** Asks where, then saves an export such as a report or a drawing. */
export async function exportText(title: string, fileName: string, text: string): Promise<void> {
  const defaultPath = `${workspace.root ?? workspace.shell.projectsFolder}/${fileName}`;
  const path = await choosePath({ kind: 'save', title, defaultPath });
  if (path === null) return;
  await host.request(FILES.save, { path, text, format: DEFAULT_FORMAT, expected: null });
  notify(`Saved ${workspace.shorten(path)}`);
}

export async function copyText(text: string): Promise<void> {
  await (isDesktop ? host.request(SHELL.copyText, { text }) : navigator.clipboard.writeText(text));
  announce('Copied');
}
