import { shortPath } from '../electron/host/system/disk';
import { wantsColor, writeError } from '../electron/host/system/standard-streams';
import type { TerminalIo } from '../electron/host/system/terminal-io';
import { formatFailure } from '../shared/language/format-failure';
import type { Failure, Outcome, Runnable, RunOptions } from '../shared/language/language';
import type { Diagnostic } from '../shared/text/diagnostic';
import { INTERRUPTED_STATUS } from '../shared/world/interrupts';
import { unlessAbandoned, withDisplay, type OpenDisplay } from './pictures/display';

export function reportDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) reportFailure({ kind: 'diagnostic', diagnostic });
}

export function reportFailure(failure: Failure): void {
  writeError(formatFailure(failure, { colour: wantsColor(), shortenPath: shortPath }));
}

/** Gives the exit status. What was printed goes out even if the run is broken off. */
export function runAndReport(runnable: Runnable, io: TerminalIo, options: RunOptions): number {
  let outcome: Outcome;
  try {
    const { interrupts } = io;
    outcome = io.finish(unlessAbandoned(() => runnable.run(io, { ...options, interrupts })));
  } finally {
    io.flush();
  }
  if (outcome.failure) reportFailure(outcome.failure);
  return outcome.exitCode;
}

/** The same, with somewhere to show the program's pictures. */
export function runAndShow(
  runnable: Runnable,
  terminal: TerminalIo,
  options: RunOptions,
  openDisplay: OpenDisplay,
): number {
  const { io, finish } = withDisplay(terminal, openDisplay);
  const exitCode = runAndReport(runnable, io, options);
  if (exitCode !== INTERRUPTED_STATUS) finish();
  return exitCode;
}
