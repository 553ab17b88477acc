import { absolutePath, shortPath } from '../electron/host/system/disk';
import { terminalIo } from '../electron/host/system/terminal-io';
import type { DrawCommand } from '../shared/world/draw-command';
import { joopathon } from '../shared/joopathon/language';
import type { RunOptions } from '../shared/language/language';
import { languageOf } from '../shared/registry/languages';
import { findEntry } from '../shared/project/entry';
import { PROGRAM_FAULT } from './fault';
import { reportDiagnostics, runAndReport } from './report';
import { runWithRoom } from './room';

export interface CommandLineOptions extends RunOptions {
  /** Where to save what the turtle draws. */
  readonly drawing?: string;
}

/** Takes `run [TARGET] [-- ARGS]`, which needs no argument parser, and declines all else. */
export async function runPlainly(words: readonly string[]): Promise<boolean> {
  const divider = words.includes('--') ? words.indexOf('--') : words.length;
  const [command, target = '.', extra] = words.slice(0, divider);
  if (command !== 'run' || target.startsWith('-') || extra !== undefined) return false;
  process.exitCode = await runProgram(target, words.slice(divider + 1), {});
  return true;
}

/** Gives the exit status. */
export function runProgram(
  target: string,
  args: readonly string[],
  options: CommandLineOptions,
): Promise<number> {
  return runWithRoom(async ({ files, streams, once }, room) => {
    const { entry, diagnostics } = findEntry(absolutePath(target), files);
    once(() => reportDiagnostics(diagnostics));
    if (entry === null) return PROGRAM_FAULT;

    const execution = await (languageOf(entry) ?? joopathon).execution();
    const loaded = execution.load(entry, files);
    once(() => reportDiagnostics(loaded.diagnostics));
    if (loaded.runnable === null) return PROGRAM_FAULT;

    const { drawing } = options;
    const commands: DrawCommand[] = [];
    const draw = drawing === undefined ? undefined : commands.push.bind(commands);
    const io = terminalIo([shortPath(entry), ...args], streams, draw);
    const exitCode = runAndReport(loaded.runnable, io, { ...options, room });
    if (drawing !== undefined)
      await (await import('./save-drawing')).saveDrawing(drawing, commands);
    return exitCode;
  });
}
