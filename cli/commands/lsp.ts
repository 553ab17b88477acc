import type { Command } from 'commander';
import { diskTree } from '../../electron/host/system/disk';

export function define(joop: Command): void {
  joop
    .command('lsp')
    .description('serve the Language Server Protocol on standard input and output')
    .option('--stdio', 'accepted for editors that always pass it')
    .option('--clientProcessId <id>', 'end when that process does')
    .action(async () => {
      const { connectToEditor } = await import('../../electron/host/lsp/stdio-connection');
      const { serve } = await import('../../electron/host/lsp/server');
      serve(connectToEditor(), { disk: diskTree });
    });
}
