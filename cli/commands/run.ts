import { Option, type Command } from 'commander';
import { runProgram, splitOperands, type CommandLineOptions } from '../run-program';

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
      process.exitCode = await runProgram(...splitOperands('run', operands), options);
    });
}
