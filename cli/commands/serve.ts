import { InvalidArgumentError, type Command } from 'commander';
import { startPathFrom } from '../start-path';

export function define(joop: Command): void {
  joop
    .command('serve')
    .description('open the IDE in a browser on this machine')
    .argument('[path]', 'a project folder or a file (default: the last project)')
    .option(
      '--port <number>',
      'the port to listen on (default: the last one, or any that is free)',
      parsePort,
    )
    .action(async (path: string | undefined, { port = 0 }: { port?: number }) => {
      const { serveIde } = await import('../serve-ide');
      await serveIde(startPathFrom(path), port);
    });
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number up to 65535.');
}
