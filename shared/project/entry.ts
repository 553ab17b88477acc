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
  /** About the manifest. There may be warnings beside an entry. */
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
  let diagnostics: readonly Diagnostic[] = [];
  const source = files.read(joinPath(target, MANIFEST_NAME));
  if (source !== null) {
    const parsed = parseManifest(source);
    ({ manifest, diagnostics } = parsed);
    if (manifest === null) return { entry: null, manifest, diagnostics };
    if (manifest.main !== null) {
      // File systems and editors differ on how they store an accent.
      const { main } = manifest;
      const entry = [main, main.normalize('NFC'), main.normalize('NFD')]
        .map((spelling) => joinPath(target, spelling))
        .find((path) => files.list(path) === null && files.readBytes(path) !== null);
      if (entry !== undefined) return { entry, manifest, diagnostics };
      const message = `the project has no file \`${manifest.main}\``;
      const hint = '`main` names the file that runs first, from the folder of the manifest';
      const span = parsed.mainSpan;
      const missing = { severity: 'error', source, span, message, hint } as const;
      return { entry: null, manifest, diagnostics: [missing, ...diagnostics] };
    }
  }

  const entry = folder.modules.get('main');
  if (entry !== undefined) return { entry, manifest, diagnostics };
  throw new UnreadableFile(
    `${target} has no main.jp, and no ${MANIFEST_NAME} that names another entry`,
  );
}

/**
 * As `findEntry`, for the tools that list a project's problems: a manifest that leads to no entry
 * is one more of those. Throws `UnreadableFile` as it does for all else.
 */
export function diagnoseEntry(target: string, files: SourceTree): FoundEntry {
  const hasMain = readModuleFolder(target, files)?.modules.has('main');
  const source = hasMain === false ? files.read(joinPath(target, MANIFEST_NAME)) : null;
  const parsed = source && parseManifest(source);
  if (!source || parsed?.manifest?.main !== null) return findEntry(target, files);
  const message = 'the project has no `main.jp`, and its manifest names no other entry';
  const hint = 'name the file that runs first, as in `"main": "start.jp"`';
  const missing = { severity: 'error', source, span: parsed.mainSpan, message, hint } as const;
  return { entry: null, manifest: parsed.manifest, diagnostics: [missing, ...parsed.diagnostics] };
}
