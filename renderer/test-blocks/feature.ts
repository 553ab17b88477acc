import { languageOf } from '../../shared/registry/languages';
import { RUN } from '../../shared/protocol/run';
import { startDebugging } from '../debugger/start';
import { host } from '../host';
import { activeProgram, launchOf } from '../run/launch';
import type { Command } from '../workbench/commands';
import type { Feature } from '../workbench/features';

/** A command for the file in the editor, if its language has test fences. */
function forFencedFile(
  action: (path: string) => Promise<unknown>,
): Pick<Command, 'enabled' | 'run'> {
  return {
    enabled: () => languageOf(activeProgram() ?? '')?.hasTestFences === true,
    run: async () => void (await action(activeProgram()!)),
  };
}

export default {
  commands: [
    {
      id: 'test-blocks.run',
      title: 'Run with Test Blocks',
      menu: { name: 'Run', order: 480 },
      ...forFencedFile((path) => host.request(RUN.start, { ...launchOf(path), tests: true })),
    },
    {
      id: 'test-blocks.debug',
      title: 'Debug with Test Blocks',
      menu: { name: 'Run', order: 481 },
      ...forFencedFile((path) => startDebugging({ path, tests: true })),
    },
  ],
} satisfies Feature;
