/** A thread takes as long to start as Node does, so a program that needs none runs without. */
import { absolutePath, diskTree } from '../electron/host/system/disk';
import { terminalIo } from '../electron/host/system/terminal-io';
import { isBrief } from '../shared/joopathon/machine/brevity/is-brief';
import type { Program } from '../shared/joopathon/code/program';
import { link } from '../shared/joopathon/resolver/link';
import { runnableOf } from '../shared/joopathon/runnable';
import { findEntry } from '../shared/project/entry';
import { isSourceFile } from '../shared/project/module-files';
import type { Diagnostic } from '../shared/text/diagnostic';
import { reportFault } from './fault';
import type { PlainRun } from './plain-run';
import { reportDiagnostics, runAndReport } from './report';

interface BriefProgram {
  readonly entry: string;
  readonly program: Program;
  readonly warnings: readonly Diagnostic[];
}

/** If it returns, none of the program has run and nothing has been said. */
export function runAndExitIfBrief({ target, args }: PlainRun): void {
  const brief = loadIfBrief(target);
  if (brief === null) return;
  try {
    reportDiagnostics(brief.warnings);
    const io = terminalIo(brief.entry, args);
    process.exit(runAndReport(runnableOf(brief.program), io, { engine: 'machine' }));
  } catch (error) {
    process.exit(reportFault(error));
  }
}

function loadIfBrief(target: string): BriefProgram | null {
  try {
    const { entry, diagnostics: aboutManifest } = findEntry(absolutePath(target), diskTree);
    if (entry === null || !isSourceFile(entry)) return null;
    const { program, diagnostics } = link(entry, diskTree);
    if (program === null || !isBrief(program)) return null;
    return { entry, program, warnings: [...aboutManifest, ...diagnostics] };
  } catch {
    // It may be this thread's small stack. If not, the program's thread meets it too, and reports it.
    return null;
  }
}
