import { Option, type Command } from 'commander';
import type { PackageOptions } from '../package-target';

export function define(joop: Command): void {
  const format = new Option('--format <name>', 'zip needs Node, html a browser, and exe nothing');
  joop
    .command('dist')
    .description('write a distribution, which runs without Joopathon Studio')
    .argument('[target]', 'a source file, a byte-code file or a project folder', '.')
    .addOption(format.choices(['zip', 'html', 'exe']).makeOptionMandatory())
    .option('-o, --output <file>', 'where to write it (default: NAME.FORMAT, beside the source)')
    .option('--node <path>', 'the Node that an exe is made from (default: the running one)')
    .option('--debug', 'keep names, lines and source, and write no map')
    .action(async (target: string, options: PackageOptions, command: Command) => {
      if (options.node !== undefined && options.format !== 'exe') {
        command.error('error: --node is only for --format exe');
      }
      const { packageTarget } = await import('../package-target');
      process.exitCode = await packageTarget(target, options);
    });
}
