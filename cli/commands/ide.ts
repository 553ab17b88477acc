import type { Command } from 'commander';
import { writeError } from '../../electron/host/system/standard-streams';
import { runDesktopIde } from '../desktop-ide';
import { UsageError } from '../fault';
import { NoDesktop } from '../find-electron';
import { startPathFrom } from '../start-path';

export function define(joop: Command): void {
  joop
    .command('ide')
    .description('open the desktop IDE')
    .argument('[path]', 'a project folder or a file (default: the last project)')
    .option('--or-serve', 'serve the IDE to a browser if there can be no window')
    .action(async (path: string | undefined, { orServe }: { orServe?: boolean }) => {
      const startPath = startPathFrom(path);
      try {
        process.exitCode = await runDesktopIde(startPath);
      } catch (error) {
        if (!(error instanceof NoDesktop)) throw error;
        const reason = `cannot open a window, as ${error.message}`;
        if (!orServe) throw new UsageError(`${reason}; \`joop serve\` opens the IDE in a browser`);
        writeError(`joop: ${reason}; serving the same IDE instead\n`);
        const { serveIde } = await import('../serve-ide');
        await serveIde(startPath, 0);
      }
    });
}
