import { languageOf } from '../../shared/registry/languages';
import { RUN } from '../../shared/protocol/run';
import { startDebugging } from '../debugger/start';
import { host } from '../host';
import { activeProgram, launchOf } from '../run/launch';
import type { Command, Commands } from '../workbench/commands';

/** A command for the file in the editor, if its language has test fences. */
function forFencedFile(
  action: (path: string) => Promise<unknown>,
): Pick<Command, 'enabled' | 'run'> {
  return {
    enabled: () => languageOf(activeProgram() ?? '')?.hasTestFences === true,
    run: async () => void (await action(activeProgram()!)),
  };
}

export const testBlockCommands = {
  'test-blocks.run': {
    title: 'Run with Test Blocks',
    ...forFencedFile((path) => host.request(RUN.start, { ...launchOf(path), tests: true })),
  },
  'test-blocks.debug': {
    title: 'Debug with Test Blocks',
    ...forFencedFile((path) => startDebugging({ path, tests: true })),
  },
} satisfies Commands;
