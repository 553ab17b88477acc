import { languageOf } from '../../shared/registry/languages';
import { activeProgram } from '../run/launch';
import type { Feature } from '../workbench/features';
import { layout } from '../workbench/layout.svelte';
import type { conversation } from './conversation.svelte';

function loadableFile(): string | null {
  const path = activeProgram();
  return path !== null && languageOf(path)?.interaction ? path : null;
}

async function talk(): Promise<typeof conversation> {
  return (await import('./conversation.svelte')).conversation;
}

export default {
  panes: [
    {
      id: 'console',
      title: 'Console',
      side: 'bottom',
      order: 3,
      keys: ['Mod+Shift+Y'],
      load: () => import('./console-pane.svelte'),
    },
  ],
  commands: [
    {
      id: 'console.load',
      title: 'Load This File in the Console',
      keys: ['Mod+Shift+Enter'],
      menu: { name: 'Run', order: 450 },
      editorMenu: 810,
      enabled: () => loadableFile() !== null,
      async run(): Promise<void> {
        const path = loadableFile()!;
        (await talk()).load(path);
        layout.focus('console');
      },
    },
    {
      id: 'console.interrupt',
      title: 'Interrupt the Console',
      run: async () => (await talk()).interrupt(),
    },
    {
      id: 'console.restart',
      title: 'Restart the Console',
      run: async () => (await talk()).restart(),
    },
  ],
} satisfies Feature;
