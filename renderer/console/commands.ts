import { languageOf } from '../../shared/registry/languages';
import { activeProgram } from '../run/launch';
import type { Commands } from '../workbench/commands';
import { layout } from '../workbench/layout.svelte';
import type { conversation } from './conversation.svelte';

function loadableFile(): string | null {
  const path = activeProgram();
  return path !== null && languageOf(path)?.interaction ? path : null;
}

async function talk(): Promise<typeof conversation> {
  return (await import('./conversation.svelte')).conversation;
}

export const consoleCommands = {
  'console.load': {
    title: 'Load This File in the Console',
    keys: ['Mod+Shift+Enter'],
    enabled: () => loadableFile() !== null,
    async run(): Promise<void> {
      const path = loadableFile()!;
      (await talk()).load(path);
      layout.focus('console');
    },
  },
  'console.interrupt': {
    title: 'Interrupt the Console',
    run: async () => (await talk()).interrupt(),
  },
  'console.restart': {
    title: 'Restart the Console',
    run: async () => (await talk()).restart(),
  },
} satisfies Commands;
