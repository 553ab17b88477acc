import { findAssets } from '../../../shared/project/assets';
import { diagnoseEntry } from '../../../shared/project/entry';
import { mentionsLibraries } from '../../../shared/project/manifest';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { baseName, joinPath } from '../../../shared/project/paths';
import { MANIFEST_NAME } from '../../../shared/project/root';
import { secretWarning } from '../../../shared/project/secrets';
import type { Project } from '../../../shared/protocol/workspace';
import type { Diagnostic } from '../../../shared/text/diagnostic';
import { textIn, UnreadableFile, type SourceTree } from '../../../shared/text/source-tree';
import { diskTree } from '../system/disk';

/** None of these stops a run. No asset is read, since this is asked as the manifest is typed. */
function assetWarnings(root: string, files: SourceTree): Diagnostic[] {
  const { named, diagnostics } = findAssets(root, files);
  const all = [...diagnostics, ...named.flatMap((file) => secretWarning(file) ?? [])];
  return all.map((each) => ({ ...each, severity: 'warning' }));
}

export async function describeProject(
  root: string,
  unsavedManifest: string | null = null,
): Promise<Project> {
  const folderName = baseName(root) || root;
  const files = new MemoryTree({}, diskTree);
  const path = joinPath(root, MANIFEST_NAME);
  if (unsavedManifest !== null) files.set(path, unsavedManifest);
  // To judge a library's name takes the language, which is slow to load.
  const hasLibraries = [diskTree, files].some((tree) =>
    mentionsLibraries(textIn(tree, path) ?? ''),
  );
  const { libraries, diagnostics: ofLibraries } = hasLibraries
    ? (await import('./describe-libraries')).describeLibraries(root, files)
    : { libraries: [], diagnostics: [] };
  try {
    const { entry, manifest, diagnostics } = diagnoseEntry(root, files);
    const all =
      manifest === null
        ? diagnostics
        : [...ofLibraries, ...diagnostics, ...assetWarnings(root, files)];
    const manifestProblems = all.map(({ severity, source, span, message, hint }) => {
      return { severity, ...source.positionAt(span.start), span, message, hint };
    });
    return { root, name: manifest?.name ?? folderName, entry, manifestProblems, libraries };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    // A folder with no entry is a fine place to keep files in.
    const isAboutManifest = error.message.includes(`${MANIFEST_NAME}: `);
    const problem = { severity: 'error', line: 1, column: 1, message: error.message } as const;
    return {
      root,
      name: folderName,
      entry: null,
      manifestProblems: isAboutManifest ? [problem] : [],
      libraries,
    };
  }
}
