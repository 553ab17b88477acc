import { convertProject } from '../../../shared/joopathon/convert/convert';
import { folderOf, relativePath } from '../../../shared/project/paths';
import { REPORT_NAME, type ImportNote, type ImportReport } from '../../../shared/protocol/python';
import { errorsAmong, type Diagnostic } from '../../../shared/text/diagnostic';
import { formatDiagnostic } from '../../../shared/text/format-diagnostic';
import { diskTree } from '../system/disk';

export interface ConversionOrder {
  readonly source: string;
  readonly name: string;
}

export interface Conversion {
  /** The text of each file, by its path within the project. */
  readonly files: readonly (readonly [string, string])[];
  readonly report: Omit<ImportReport, 'start'>;
}

export type ConversionNews = Conversion | { readonly refusal: string };

const MOST_NOTES = 50;
const LONGEST_LINE = 200;

/** Throws `UnreadableFile`. */
export function convert({ source, name }: ConversionOrder): Conversion {
  const { files, diagnostics, hasEntry } = convertProject(source, diskTree, name);
  const folder = diskTree.list(source) === null ? folderOf(source) : source;
  const shortenPath = (path: string): string => relativePath(folder, path);
  const noteOf = ({ severity, message, hint, source, span }: Diagnostic): ImportNote => {
    const line = source.lineAt(span.start);
    const lineText = source.lineText(line).trim().slice(0, LONGEST_LINE);
    return {
      severity,
      message,
      hint: hint ?? null,
      place: `${shortenPath(source.path)}:${line}`,
      lineText,
    };
  };
  const errors = errorsAmong(diagnostics);
  // The standing differences come last, and matter most.
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning').slice(-MOST_NOTES);
  const whole = diagnostics.map((each) => formatDiagnostic(each, { shortenPath })).join('\n');
  return {
    files: whole === '' ? [...files] : [...files, [REPORT_NAME, whole]],
    report: {
      hasEntry,
      moduleCount: [...files.keys()].filter((path) => path.endsWith('.jp')).length,
      errorCount: errors.length,
      notes: [...errors.slice(0, MOST_NOTES), ...warnings].map(noteOf),
    },
  };
}
