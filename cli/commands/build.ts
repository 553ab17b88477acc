import { Option, type Command } from 'commander';
import type { PackageOptions } from '../package-target';

export function define(joop: Command): void {
  joop
    .command('build')
    .description('write a program as byte code')
    .argument('[target]', 'a file or a project folder', '.')
    .option('-o, --output <file>', 'where to write it (default: NAME.jpbc, beside the source)')
    .option('--debug', 'keep names, lines and source, and write no map')
    .addOption(
      new Option(
        '--library',
        'write a library for other projects, with only its public names',
      ).conflicts('debug'),
    )
    .action(async (target: string, options: Omit<PackageOptions, 'format'>) => {
      const { packageTarget } = await import('../package-target');
      process.exitCode = await packageTarget(target, { ...options, format: 'bytecode' });
    });
}
