import loadDisplay from 'lazy:./pictures/installed-display';
import { absolutePath, diskTree } from '../electron/host/system/disk';
import { terminalIo } from '../electron/host/system/terminal-io';
import { advised } from '../shared/language/advice';
import { joopathon } from '../shared/joopathon/language';
import type { Execution, Language, RunOptions } from '../shared/language/language';
import { languageOf } from '../shared/registry/languages';
import { findEntry } from '../shared/project/entry';
import { PROGRAM_FAULT, UsageError } from './fault';
import type * as InstalledDisplay from './pictures/installed-display';
import { plainRunOf } from './plain-run';
import { linkToMainThread } from './program-thread';
import { reportDiagnostics, runAndReport, runAndShow } from './report';

export interface CommandLineOptions extends RunOptions {
  /** Where to save the last picture. */
  readonly drawing?: string;
  /** After how many frames a canvas is closed. */
  readonly frames?: number;
}

/** False if the words need the argument parser. */
export async function runPlainly(words: readonly string[]): Promise<boolean> {
  const plain = plainRunOf(words);
  if (plain) process.exitCode = await runProgram(plain.target, plain.args, {});
  return plain !== null;
}

/** Tells a command's target from the program's arguments, which the parser gives together. */
export function splitOperands(
  command: string,
  operands: readonly string[],
): [target: string, args: string[]] {
  const divider = process.argv.indexOf('--');
  const args = divider < 0 ? [] : process.argv.slice(divider + 1);
  const [target = '.', extra] = operands.slice(0, operands.length - args.length);
  if (extra === undefined) return [target, args];
  throw new UsageError(
    `a program's arguments follow --, as in: joop ${command} ${target} -- ${extra}`,
  );
}

/** For the program's thread. Gives the exit status. */
export async function runProgram(
  target: string,
  args: readonly string[],
  options: CommandLineOptions,
  executionOf = (language: Language): Promise<Execution> => language.execution(),
): Promise<number> {
  const { entry, diagnostics } = findEntry(absolutePath(target), diskTree);
  reportDiagnostics(diagnostics);
  if (entry === null) return PROGRAM_FAULT;

  const language = languageOf(entry) ?? joopathon;
  const execution = await executionOf(language);
  const loaded = execution.load(entry, diskTree);
  reportDiagnostics(await advised(loaded.diagnostics, language));
  if (loaded.runnable === null) return PROGRAM_FAULT;

  const io = terminalIo(entry, args, linkToMainThread());
  const { drawing, frames } = options;
  if (drawing === undefined && frames === undefined) {
    return runAndShow(loaded.runnable, io, options, (...args) =>
      (loadDisplay() as typeof InstalledDisplay).openDisplay(...args),
    );
  }
  const recording = new (await import('./pictures/recording')).Recording(io, frames);
  const exitCode = runAndReport(loaded.runnable, recording.io, options);
  if (drawing !== undefined) {
    await (await import('./save-drawing')).saveDrawing(drawing, recording.svg());
  }
  return exitCode;
}
