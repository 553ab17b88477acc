import { formatDiagnostic, type FormatOptions } from '../text/format-diagnostic';
import { formatTraceback } from './format-traceback';
import type { Failure } from './language';

/** A failure as a terminal shows it. Every line ends in `\n`. */
export function formatFailure(failure: Failure, options: Required<FormatOptions>): string {
  if (failure.kind === 'diagnostic') return formatDiagnostic(failure.diagnostic, options);
  if (failure.kind === 'message') return `${failure.message}\n`;
  return formatTraceback(failure.traceback, options.shortenPath);
}
