import { objectionToPackaging } from '../../shared/packaging/packageable';
import { launchTarget } from '../run/launch';
import { notify } from '../widgets/notices.svelte';
import { showOverlay } from '../widgets/overlay';
import type { Commands } from '../workbench/commands';

async function showPackageDialog(): Promise<void> {
  const target = launchTarget();
  if (target === null) return;
  const objection = objectionToPackaging(target);
  if (objection !== null) return notify(`Package ${objection}.`);
  const { default: PackageDialog } = await import('./package-dialog.svelte');
  await showOverlay(PackageDialog, { target });
}

async function showTraceDialog(): Promise<void> {
  await showOverlay((await import('./trace-dialog.svelte')).default, {});
}

export const packagerCommands = {
  'packager.package': {
    title: 'Package…',
    keys: ['Mod+Shift+B'],
    enabled: () => launchTarget() !== null,
    run: showPackageDialog,
  },
  'packager.trace': {
    title: 'Trace a Release Traceback…',
    run: showTraceDialog,
  },
} satisfies Commands;
