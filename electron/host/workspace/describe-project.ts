import { diagnoseEntry } from '../../../shared/project/entry';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { baseName, joinPath } from '../../../shared/project/paths';
import { MANIFEST_NAME } from '../../../shared/project/root';
import type { Project } from '../../../shared/protocol/workspace';
import { UnreadableFile } from '../../../shared/text/source-tree';
import { diskTree } from '../system/disk';

export function describeProject(root: string, unsavedManifest: string | null = null): Project {
  const folderName = baseName(root) || root;
  const files = new MemoryTree({}, diskTree);
  if (unsavedManifest !== null) files.set(joinPath(root, MANIFEST_NAME), unsavedManifest);
  try {
    const { entry, manifest, diagnostics } = diagnoseEntry(root, files);
    const manifestProblems = diagnostics.map(({ severity, source, span, message, hint }) => {
      return { severity, ...source.positionAt(span.start), message, hint };
    });
    return { root, name: manifest?.name ?? folderName, entry, manifestProblems };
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
    };
  }
}
