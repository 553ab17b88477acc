import type { Command } from 'commander';

export function define(joop: Command): void {
  joop
    .command('dap')
    .description('serve the Debug Adapter Protocol on standard input and output')
    .action(async () => {
      const { StdioServer } = await import('../../electron/host/debug/stdio-server');
      await new StdioServer().serve(process.stdin, process.stdout);
    });
}
