import * as v from 'valibot';
import { PATH, request, returns } from './contract';

/** The file of an imported project that holds all of the converter's diagnostics, if it had any. */
export const REPORT_NAME = 'conversion.txt';

export interface ImportNote {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly hint: string | null;
  /** In the Python, such as `shapes.py:12`. */
  readonly place: string;
  readonly lineText: string;
}

export interface ImportReport {
  /** What to open: the new project's entry, or its folder if it has none. */
  readonly start: string;
  readonly hasEntry: boolean;
  readonly moduleCount: number;
  readonly errorCount: number;
  /** The first of each severity. */
  readonly notes: readonly ImportNote[];
}

export const PYTHON = {
  /**
   * Makes the project `parent/name`, and fails if something is there. `source` is a file or a folder
   * from a dialog, and `parent` is as for `WORKSPACE.create`.
   */
  importProject: request(
    'python/importProject',
    v.object({ source: PATH, parent: PATH, name: v.string() }),
    returns<ImportReport>(),
  ),
};
