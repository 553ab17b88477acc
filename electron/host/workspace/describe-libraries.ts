import { librariesOf } from '../../../shared/joopathon/resolver/libraries';
import { findFiles } from '../../../shared/project/module-files';
import type { ShownLibrary } from '../../../shared/protocol/workspace';
import type { Diagnostic } from '../../../shared/text/diagnostic';
import type { SourceTree } from '../../../shared/text/source-tree';
import { diskTree } from '../system/disk';

/** The faults are those of the manifest as it is being edited; the rest is as it was saved. */
export function describeLibraries(
  root: string,
  edited: SourceTree,
): { libraries: ShownLibrary[]; diagnostics: readonly Diagnostic[] } {
  const libraries = librariesOf(root, diskTree).all.map((library) => {
    return { ...library, modules: findFiles(library.root, diskTree) };
  });
  return { libraries, diagnostics: librariesOf(root, edited).diagnostics };
}
