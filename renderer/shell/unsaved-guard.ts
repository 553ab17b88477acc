import { SHELL } from '../../shared/protocol/shell';
import { backups } from '../editor/backups';
import { leaveWorkspace } from '../editor/closing';
import { documents } from '../editor/documents.svelte';
import { host, isDesktop } from '../host';
import { flushStored } from '../workbench/stored.svelte';
import { watch } from '../workbench/watch.svelte';

/** Keeps the window from closing on unsaved text without a question. */
export function guardUnsavedText(): void {
  if (isDesktop) guardWindow();
  else guardBrowserTab();
}

function hasEdits(): boolean {
  return documents.all.some(({ dirty }) => dirty);
}

function guardWindow(): void {
  host.on(SHELL.closeRequested, () => void leaveWorkspace(() => host.request(SHELL.close)));
  watch(hasEdits, (edited) => void host.request(SHELL.setEdited, { edited }));
}

function guardBrowserTab(): void {
  window.addEventListener('beforeunload', (event) => {
    void Promise.all([flushStored(), backups.flush()]);
    if (hasEdits() && !backups.isSuspended) event.returnValue = 'There are unsaved changes.';
  });
}
