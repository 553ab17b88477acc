import { Option, type Command } from 'commander';
import type { PackageOptions } from '../package-target';

export function define(joop: Command): void {
  const format = new Option('--format <name>', 'zip needs Node, and html needs a browser');
  joop
    .command('dist')
    .description('write a distribution, which runs without Joopathon Studio')
    .argument('[target]', 'a source file, a byte-code file or a project folder', '.')
    .addOption(format.choices(['zip', 'html']).makeOptionMandatory())
    .option('-o, --output <file>', 'where to write it (default: NAME.FORMAT, beside the source)')
    .option('--debug', 'keep names, lines and source, and write no map')
    .action(async (target: string, options: PackageOptions) => {
      const { packageTarget } = await import('../package-target');
      process.exitCode = await packageTarget(target, options);
    });
}
