import { Option, type Command } from 'commander';
import { UsageError } from '../fault';
import { runProgram, type CommandLineOptions } from '../run-program';

export function define(joop: Command): void {
  joop
    .command('run')
    .description('run a source file, a byte-code file or a project')
    .usage('[options] [target] [-- arguments...]')
    .argument('[target...]', 'a file or a project folder (default: this folder)')
    .addOption(new Option('--engine <name>', 'what runs it').choices(['compiled', 'machine']))
    .option('--tests', "also run a RETRO file's test fences")
    .option('--drawing <file>', "save the turtle's drawing as SVG")
    .action(async (operands: string[], options: CommandLineOptions) => {
      const divider = process.argv.indexOf('--');
      const programArguments = divider < 0 ? [] : process.argv.slice(divider + 1);
      const [target = '.', extra] = operands.slice(0, operands.length - programArguments.length);
      if (extra !== undefined) {
        throw new UsageError(
          `a program's arguments follow --, as in: joop run ${target} -- ${extra}`,
        );
      }
      process.exitCode = await runProgram(target, programArguments, options);
    });
}
