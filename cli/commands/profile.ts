import { InvalidArgumentError, type Command } from 'commander';
import { USUAL_OPTIONS, type ProfileOptions } from '../profile-options';
import { profileProgram } from '../profile-program';
import { splitOperands } from '../run-program';

export function define(joop: Command): void {
  joop
    .command('profile')
    .description('run a program, and list the functions that took its time')
    .usage('[options] [target] [-- arguments...]')
    .argument('[target...]', 'a file or a project folder (default: this folder)')
    .option('-o, --output <file>', 'also write a .cpuprofile for other viewers')
    .option('--top <count>', 'how many functions to list', count, USUAL_OPTIONS.top)
    .option('--lines <count>', 'how many lines to list', count, USUAL_OPTIONS.lines)
    .action(async (operands: string[], options: ProfileOptions) => {
      process.exitCode = await profileProgram(...splitOperands('profile', operands), options);
    });
}

function count(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}
