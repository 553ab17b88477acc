import PanelBottom from '@lucide/svelte/icons/panel-bottom';
import PanelLeft from '@lucide/svelte/icons/panel-left';
import PanelRight from '@lucide/svelte/icons/panel-right';
import { SHELL } from '../../shared/protocol/shell';
import { backups } from '../editor/backups';
import { leaveWorkspace } from '../editor/closing';
import { documents } from '../editor/documents.svelte';
import { tabs } from '../editor/tabs.svelte';
import { host, isDesktop } from '../host';
import type { Icon } from '../widgets/icon';
import { notify } from '../widgets/notices.svelte';
import { listenForKeys, type Command } from '../workbench/commands';
import type { Feature, Side } from '../workbench/features';
import { layout } from '../workbench/layout.svelte';
import { editorShown } from '../workbench/paint';
import { flushStored } from '../workbench/stored.svelte';
import { watch } from '../workbench/watch.svelte';
import { workspace } from '../workbench/workspace.svelte';
import { keepNativeMenu } from './native-menu';

const REGIONS = ['left', 'editor', 'bottom', 'right'] as const;

function toggleDock(side: Side, title: string, keys: string, icon: Icon, order: number): Command {
  return {
    id: `view.toggle-${side}`,
    title,
    keys: [keys],
    menu: { name: 'View', order: 500 + order },
    toolbar: { order: 900 + order, icon },
    run: () => {
      const hadFocus = document.activeElement?.closest(`[data-region=${side}]`);
      layout.toggle(side);
      if (hadFocus) tabs.wantsFocus = true;
    },
  };
}

function focusNextRegion(step: 1 | -1): void {
  const shown = REGIONS.filter((region) => region === 'editor' || layout.shownPane(region));
  const from = document.activeElement?.closest<HTMLElement>('[data-region]')?.dataset.region;
  const next = shown.at((shown.findIndex((region) => region === from) + step) % shown.length);
  const pane = next && next !== 'editor' ? layout.shownPane(next) : null;
  if (pane) layout.focus(pane.id);
  else tabs.wantsFocus = true;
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

export default {
  commands: [
    toggleDock('left', 'Toggle Left Panel', 'Mod+B', PanelLeft, 1),
    toggleDock('bottom', 'Toggle Bottom Panel', 'Mod+J', PanelBottom, 2),
    toggleDock('right', 'Toggle Right Panel', 'Mod+Shift+J', PanelRight, 3),
    {
      id: 'view.focus-editor',
      title: 'Focus Editor',
      keys: ['Mod+1'],
      menu: { name: 'Go', order: 801 },
      run: () => (tabs.wantsFocus = true),
    },
    {
      id: 'view.focus-next',
      title: 'Focus Next Panel',
      keys: ['F6'],
      menu: { name: 'Go', order: 802 },
      run: () => focusNextRegion(1),
    },
    {
      id: 'view.focus-previous',
      title: 'Focus Previous Panel',
      keys: ['Shift+F6'],
      run: () => focusNextRegion(-1),
    },
    {
      id: 'help.about',
      title: 'About Joopathon Studio',
      menu: { name: 'Help', order: 900 },
      run: () => notify(`Joopathon Studio ${workspace.shell.version}`),
    },
  ],
  start(): void {
    listenForKeys();
    if (isDesktop) {
      void editorShown.then(keepNativeMenu);
      guardWindow();
    } else guardBrowserTab();
  },
} satisfies Feature;
