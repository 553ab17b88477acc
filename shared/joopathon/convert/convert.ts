/**
 * Converts Python to Joopathon. `python/` parses, `model/` works out what the names of the whole
 * program mean, and `write/` writes each module. Python is never run.
 */
import { formatManifest } from '../../project/manifest';
import { stemOf } from '../../project/paths';
import { MANIFEST_NAME } from '../../project/root';
import type { Diagnostic } from '../../text/diagnostic';
import type { SourceTree } from '../../text/source-tree';
import { diagnosticsOf, draftProgram, filesOf, finishedText } from './drafts';
import { loadProgram } from './model/modules';
import { Program } from './model/program';

export interface ConvertedProject {
  /** The text of each file, by its path within the new project. */
  readonly files: ReadonlyMap<string, string>;
  /** They point into the Python. An error means that something was left unconverted. */
  readonly diagnostics: readonly Diagnostic[];
  readonly hasEntry: boolean;
}

/** Takes a `.py` file or a folder of them. Throws `UnreadableFile` if there is nothing to read. */
export function convertProject(
  path: string,
  tree: SourceTree,
  name = stemOf(path),
): ConvertedProject {
  const { modules, entry, diagnostics } = loadProgram(path, tree);
  const { drafts, complaints } = draftProgram(new Program(modules, entry), false);
  const files = filesOf(drafts, (draft) => finishedText(draft, complaints.length === 0));
  for (const { path, writer } of drafts) {
    if (files.get(path) === '' && writer.module.name.endsWith('__init__')) files.delete(path);
  }
  if (entry) files.set(MANIFEST_NAME, formatManifest({ name, version: null, main: 'main.jp' }));
  return {
    files,
    diagnostics: [...diagnostics, ...complaints, ...diagnosticsOf(drafts)],
    hasEntry: entry !== null,
  };
}
