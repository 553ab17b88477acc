import type { Command } from 'commander';

export function define(joop: Command): void {
  joop
    .command('build')
    .description('write a program as byte code')
    .argument('[target]', 'a file or a project folder', '.')
    .option('-o, --output <file>', 'where to write it (default: NAME.jpbc, beside the source)')
    .option('--debug', 'keep names, lines and source, and write no map')
    .action(async (target: string, options: { output?: string; debug?: boolean }) => {
      const { packageTarget } = await import('../package-target');
      process.exitCode = await packageTarget(target, { ...options, format: 'bytecode' });
    });
}
