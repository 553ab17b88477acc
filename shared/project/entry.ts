import type { Diagnostic } from '../text/diagnostic';
import { UnreadableFile, type SourceTree } from '../text/source-tree';
import { parseManifest, type Manifest } from './manifest';
import { readModuleFolder } from './module-files';
import { baseName, joinPath } from './paths';
import { MANIFEST_NAME } from './root';

export interface FoundEntry {
  /** Null if the manifest is at fault, which `diagnostics` then explains. */
  readonly entry: string | null;
  /** Null for a file, and for a folder that has none. */
  readonly manifest: Manifest | null;
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * The file at which a target starts. Whatever is not a folder is taken as that file, unread.
 * Throws `UnreadableFile` for a folder with no entry, or with a manifest that is not text, and
 * for the manifest itself.
 */
export function findEntry(target: string, files: SourceTree): FoundEntry {
  // In its braces, a manifest would pass for a program that is one comment.
  if (baseName(target) === MANIFEST_NAME) {
    throw new UnreadableFile(`${MANIFEST_NAME} is not a program; give the folder that holds it`);
  }
  const folder = readModuleFolder(target, files);
  if (folder === null) return { entry: target, manifest: null, diagnostics: [] };

  let manifest: Manifest | null = null;
  const source = files.read(joinPath(target, MANIFEST_NAME));
  if (source !== null) {
    const parsed = parseManifest(source);
    manifest = parsed.manifest;
    if (manifest === null) return { entry: null, manifest, diagnostics: parsed.diagnostics };
    if (manifest.main !== null) {
      // File systems and editors differ on how they store an accent.
      const { main } = manifest;
      const entry = [main, main.normalize('NFC'), main.normalize('NFD')]
        .map((spelling) => joinPath(target, spelling))
        .find((path) => files.list(path) === null && files.readBytes(path) !== null);
      if (entry !== undefined) return { entry, manifest, diagnostics: [] };
      const message = `the project has no file \`${manifest.main}\``;
      const hint = '`main` names the file that runs first, from the folder of the manifest';
      const span = parsed.mainSpan;
      const diagnostics = [{ severity: 'error', source, span, message, hint } as const];
      return { entry: null, manifest, diagnostics };
    }
  }

  const entry = folder.modules.get('main');
  if (entry !== undefined) return { entry, manifest, diagnostics: [] };
  throw new UnreadableFile(
    `${target} has no main.jp, and no ${MANIFEST_NAME} that names another entry`,
  );
}
