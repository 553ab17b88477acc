import { activeProgram, launchTarget } from '../run/launch';
import type { Commands } from '../workbench/commands';

const store = (): Promise<typeof import('./profiler.svelte')> => import('./profiler.svelte');

async function profile(target: string | null): Promise<void> {
  await (await store()).profiler.start(target);
}

export const profilerCommands = {
  'profile.start': {
    title: 'Profile',
    keys: ['Alt+F5'],
    enabled: () => launchTarget() !== null,
    run: () => profile(launchTarget()),
  },
  'profile.file': {
    title: 'Profile Current File',
    enabled: () => activeProgram() !== null,
    run: () => profile(activeProgram()),
  },
  'profile.clear': { title: 'Clear Profile', run: async () => (await store()).profiler.clear() },
} satisfies Commands;
