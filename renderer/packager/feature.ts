import Package from '@lucide/svelte/icons/package';
import { EXTENSIONS } from '../../shared/joopathon/bytecode/format';
import { objectionToPackaging } from '../../shared/packaging/packageable';
import { launchTarget } from '../run/launch';
import { notify } from '../widgets/notices.svelte';
import { showOverlay } from '../widgets/overlay';
import type { Feature } from '../workbench/features';
import { inspector } from './inspector.svelte';
import { traceFailedRuns } from './tracing';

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

export default {
  panes: [
    {
      id: 'bytecode',
      title: 'Byte code',
      side: 'right',
      order: 3,
      load: () => import('./bytecode-pane.svelte'),
    },
  ],
  fileOpeners: [{ extensions: EXTENSIONS, open: (path) => inspector.open(path) }],
  commands: [
    {
      id: 'packager.package',
      title: 'Package…',
      keys: ['Mod+Shift+B'],
      menu: { name: 'Run', order: 500 },
      toolbar: { order: 300, icon: Package, label: 'Package', style: 'labelled' },
      enabled: () => launchTarget() !== null,
      run: showPackageDialog,
    },
    {
      id: 'packager.trace',
      title: 'Trace a Release Traceback…',
      menu: { name: 'Run', order: 510 },
      run: showTraceDialog,
    },
  ],
  start() {
    inspector.followDisk();
    traceFailedRuns();
  },
} satisfies Feature;
