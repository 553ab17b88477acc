import { findEntry } from '../../../shared/project/entry';
import { baseName } from '../../../shared/project/paths';
import { MANIFEST_NAME } from '../../../shared/project/root';
import type { Project } from '../../../shared/protocol/workspace';
import { UnreadableFile } from '../../../shared/text/source-tree';
import { diskTree } from '../system/disk';

export interface Described {
  readonly project: Project;
  /** What is wrong with the manifest. The project opens all the same, so that it can be mended. */
  readonly faults: string[];
}

export function describeProject(root: string): Described {
  const folderName = baseName(root) || root;
  try {
    const { entry, manifest, diagnostics } = findEntry(root, diskTree);
    const faults = diagnostics.map(({ source, span, message }) => {
      const { line, column } = source.positionAt(span.start);
      return `${MANIFEST_NAME}:${line}:${column}: ${message}`;
    });
    return { project: { root, name: manifest?.name ?? folderName, entry }, faults };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    // A folder with no entry is a fine place to keep files in.
    const isAboutManifest = error.message.includes(`${MANIFEST_NAME}: `);
    const faults = isAboutManifest ? [error.message] : [];
    return { project: { root, name: folderName, entry: null }, faults };
  }
}
