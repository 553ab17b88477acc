import type { Command } from 'commander';
import { diskTree } from '../../electron/host/system/disk';

export function define(joop: Command): void {
  joop
    .command('lsp')
    .description('serve the Language Server Protocol on standard input and output')
    .option('--stdio', 'accepted for editors that always pass it')
    .option('--clientProcessId <id>', 'end when that process does')
    .action(async () => {
      const { createConnection } = await import('vscode-languageserver/node');
      const { serve } = await import('../../electron/host/lsp/server');
      serve(createConnection(process.stdin, process.stdout), { disk: diskTree });
    });
}
