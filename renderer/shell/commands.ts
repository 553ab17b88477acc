import { tabs } from '../editor/tabs.svelte';
import { notify } from '../widgets/notices.svelte';
import type { Command, Commands } from '../workbench/commands';
import { layout } from '../workbench/layout.svelte';
import type { Side } from '../workbench/pane';
import { workspace } from '../workbench/workspace.svelte';

const REGIONS = ['left', 'editor', 'bottom', 'right'] as const;

function toggleDock(side: Side, title: string, keys: string): Command {
  return {
    title,
    keys: [keys],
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

export const shellCommands = {
  'view.toggle-left': toggleDock('left', 'Toggle Left Panel', 'Mod+B'),
  'view.toggle-bottom': toggleDock('bottom', 'Toggle Bottom Panel', 'Mod+J'),
  'view.toggle-right': toggleDock('right', 'Toggle Right Panel', 'Mod+Shift+J'),
  'view.focus-editor': {
    title: 'Focus Editor',
    keys: ['Mod+1'],
    run: () => (tabs.wantsFocus = true),
  },
  'view.focus-next': {
    title: 'Focus Next Panel',
    keys: ['F6'],
    run: () => focusNextRegion(1),
  },
  'view.focus-previous': {
    title: 'Focus Previous Panel',
    keys: ['Shift+F6'],
    run: () => focusNextRegion(-1),
  },
  'help.about': {
    title: 'About Joopathon Studio',
    run: () => notify(`Joopathon Studio ${workspace.shell.version}`),
  },
} satisfies Commands;
