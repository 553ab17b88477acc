import { Command, CommanderError } from 'commander';
import { writeError, writeOutput } from '../electron/host/system/standard-streams';
import { version } from '../package.json';
import { WRONG_USAGE } from './fault';

/** Each file in `commands/` is named after its command. An action sets `process.exitCode`. */
interface CommandFile {
  define(joop: Command): void;
}

const COMMAND_FILES = import.meta.glob<CommandFile>('./commands/*.ts');

export async function dispatch(words: string[]): Promise<void> {
  const joop = new Command('joop')
    .description('Run, check, debug and package Joopathon and RETRO programs.')
    .version(version)
    // The streams of `process` lead nowhere in a program's thread.
    .configureOutput({ writeOut: writeOutput, writeErr: writeError })
    .exitOverride();

  // Only the help and a misspelt command need them all.
  const named = COMMAND_FILES[`./commands/${words[0]}.ts`];
  for (const load of named ? [named] : Object.values(COMMAND_FILES)) (await load()).define(joop);

  try {
    await joop.parseAsync(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  }
}
