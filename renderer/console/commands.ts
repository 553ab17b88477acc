import { languageOf } from '../../shared/registry/languages';
import { activeProgram } from '../run/launch';
import type { Commands } from '../workbench/commands';
import { layout } from '../workbench/layout.svelte';
import type { consoleSession } from './console-session.svelte';

function loadableFile(): string | null {
  const path = activeProgram();
  return path !== null && languageOf(path)?.interaction ? path : null;
}

async function loadSession(): Promise<typeof consoleSession> {
  return (await import('./console-session.svelte')).consoleSession;
}

export const consoleCommands = {
  'console.load': {
    title: 'Load This File in the Console',
    keys: ['Mod+Shift+Enter'],
    enabled: () => loadableFile() !== null,
    async run(): Promise<void> {
      const path = loadableFile()!;
      (await loadSession()).load(path);
      layout.focus('console');
    },
  },
  'console.interrupt': {
    title: 'Interrupt the Console',
    run: async () => (await loadSession()).interrupt(),
  },
  'console.restart': {
    title: 'Restart the Console',
    run: async () => (await loadSession()).restart(),
  },
} satisfies Commands;
