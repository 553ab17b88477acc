import { shortPath } from '../electron/host/system/disk';
import { wantsColor, writeError } from '../electron/host/system/standard-streams';
import { formatFailure } from '../shared/languages/format-failure';
import type { Failure } from '../shared/languages/language';
import type { Diagnostic } from '../shared/text/diagnostic';

export function reportDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) reportFailure({ kind: 'diagnostic', diagnostic });
}

export function reportFailure(failure: Failure): void {
  writeError(formatFailure(failure, { colour: wantsColor(), shortenPath: shortPath }));
}
