import { shortPath } from '../electron/host/system/disk';
import { wantsColor, writeError } from '../electron/host/system/standard-streams';
import { formatTraceback } from '../shared/languages/format-traceback';
import type { Failure } from '../shared/languages/language';
import type { Diagnostic } from '../shared/text/diagnostic';
import { formatDiagnostic } from '../shared/text/format-diagnostic';

export function reportDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    writeError(formatDiagnostic(diagnostic, { colour: wantsColor(), shortenPath: shortPath }));
  }
}

export function reportFailure(failure: Failure): void {
  if (failure.kind === 'diagnostic') reportDiagnostics([failure.diagnostic]);
  else if (failure.kind === 'message') writeError(`${failure.message}\n`);
  else writeError(formatTraceback(failure.traceback, shortPath));
}
