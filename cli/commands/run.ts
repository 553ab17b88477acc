import { InvalidArgumentError, Option, type Command } from 'commander';
import { runProgram, splitOperands, type CommandLineOptions } from '../run-program';

function frameCount(text: string): number {
  if (/^\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number, 0 or more.');
}

export function define(joop: Command): void {
  joop
    .command('run')
    .description('run a source file, a byte-code file or a project')
    .usage('[options] [target] [-- arguments...]')
    .argument('[target...]', 'a file or a project folder (default: this folder)')
    .addOption(new Option('--engine <name>', 'what runs it').choices(['compiled', 'machine']))
    .option('--tests', "also run a RETRO file's test fences")
    .option('--drawing <file>', 'save the last picture as SVG, and open no browser')
    .option('--frames <count>', 'close a canvas after so many frames, with no waiting', frameCount)
    .action(async (operands: string[], options: CommandLineOptions) => {
      process.exitCode = await runProgram(...splitOperands('run', operands), options);
    });
}
