import SettingsIcon from '@lucide/svelte/icons/settings';
import { isDesktop } from '../host';
import { showOverlay } from '../widgets/overlay';
import type { Command } from '../workbench/commands';
import type { Feature } from '../workbench/features';
import { editorAppearance, followAppearance, isDark } from './appearance';
import { settings, ZOOM_LEVELS } from './settings';

async function showSettings(): Promise<void> {
  await showOverlay((await import('./settings-dialog.svelte')).default, {});
}

function zoom(
  id: string,
  title: string,
  keys: string[],
  to: (now: number) => number | undefined,
): Command {
  return {
    id: `view.zoom-${id}`,
    title,
    keys,
    menu: { name: 'View', order: 700 },
    run: () => (settings.zoom.value = to(settings.zoom.value) ?? settings.zoom.value),
  };
}

/** A browser has a zoom of its own, on the same keys. */
const zoomCommands = [
  zoom('in', 'Zoom In', ['Mod+=', 'Mod++'], (now) => ZOOM_LEVELS.find((level) => level > now)),
  zoom('out', 'Zoom Out', ['Mod+-'], (now) => ZOOM_LEVELS.findLast((level) => level < now)),
  zoom('reset', 'Actual Size', ['Mod+0'], () => 1),
];

export default {
  commands: [
    {
      id: 'settings.open',
      title: 'Settings…',
      keys: ['Mod+,'],
      menu: { name: 'File', order: 700 },
      toolbar: { order: 950, icon: SettingsIcon, label: 'Settings' },
      run: showSettings,
    },
    {
      id: 'view.toggle-theme',
      title: 'Toggle Light/Dark Theme',
      menu: { name: 'View', order: 600 },
      run: () => (settings.theme.value = isDark() ? 'light' : 'dark'),
    },
    {
      id: 'view.word-wrap',
      title: 'Word Wrap',
      keys: ['Alt+Z'],
      menu: { name: 'View', order: 601 },
      checked: () => settings.wordWrap.value,
      run: () => (settings.wordWrap.value = !settings.wordWrap.value),
    },
    ...(isDesktop ? zoomCommands : []),
  ],
  start: followAppearance,
  editorExtension: editorAppearance,
} satisfies Feature;
