import { showOverlay } from '../widgets/overlay';
import type { Command, Commands } from '../workbench/commands';
import { isDark } from './appearance';
import { settings, ZOOM_LEVELS } from './settings';

async function showSettings(): Promise<void> {
  await showOverlay((await import('./settings-dialog.svelte')).default, {});
}

function zoom(title: string, keys: string[], to: (now: number) => number | undefined): Command {
  return {
    title,
    keys,
    // A browser has a zoom of its own, on the same keys.
    desktopOnly: true,
    run: () => (settings.zoom.value = to(settings.zoom.value) ?? settings.zoom.value),
  };
}

export const settingsCommands = {
  'settings.open': {
    title: 'Settings…',
    keys: ['Mod+,'],
    run: showSettings,
  },
  'view.toggle-theme': {
    title: 'Toggle Light/Dark Theme',
    run: () => (settings.theme.value = isDark() ? 'light' : 'dark'),
  },
  'view.word-wrap': {
    title: 'Word Wrap',
    keys: ['Alt+Z'],
    checked: () => settings.wordWrap.value,
    run: () => (settings.wordWrap.value = !settings.wordWrap.value),
  },
  'view.zoom-in': zoom('Zoom In', ['Mod+=', 'Mod++'], (now) =>
    ZOOM_LEVELS.find((level) => level > now),
  ),
  'view.zoom-out': zoom('Zoom Out', ['Mod+-'], (now) =>
    ZOOM_LEVELS.findLast((level) => level < now),
  ),
  'view.zoom-reset': zoom('Actual Size', ['Mod+0'], () => 1),
} satisfies Commands;
