/** Reads the assets of a project and of its libraries, for a build. */
import { librariesOf } from '../joopathon/resolver/libraries';
import { findAssets, MOST_ASSET_BYTES, MOST_ASSETS, type NamedFile } from '../project/assets';
import type { Diagnostic } from '../text/diagnostic';
import { UnreadableFile, type SourceTree } from '../text/source-tree';
import type { Asset } from '../world/assets';
import { isPackaged, TELLING_BYTES } from './recognize';

export interface GatheredAsset extends Asset, NamedFile {
  /** The root of its project or library. */
  readonly home: string;
}

export interface Gathered {
  /** The project's own come first. */
  readonly assets: readonly GatheredAsset[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Throws `UnreadableFile` for a manifest. */
export function gatherAssets(root: string, files: SourceTree): Gathered {
  const assets: GatheredAsset[] = [];
  const diagnostics: Diagnostic[] = [];
  const refuse = ({ source, span }: NamedFile, message: string): Gathered => {
    const hint = 'a pattern that starts with `!` leaves files out';
    diagnostics.push({ severity: 'error', source, span, message, hint });
    return { assets, diagnostics };
  };
  let size = 0;
  for (const [library, home] of [['', root], ...librariesOf(root, files).labelled]) {
    const found = findAssets(home, files);
    diagnostics.push(...found.diagnostics);
    for (const named of found.named) {
      const bytes = read(named, files);
      if (typeof bytes === 'string') return refuse(named, bytes);
      if (!named.isSpelled && isEarlierBuild(bytes)) continue;
      size += bytes.length;
      if (size > MOST_ASSET_BYTES) {
        const limit = `the limit of ${MOST_ASSET_BYTES / 2 ** 20} MiB`;
        return refuse(named, `with \`${named.path}\`, the assets pass ${limit}`);
      }
      if (assets.push({ ...named, library, home, read: () => bytes }) > MOST_ASSETS) {
        return refuse(named, `a program can have at most ${MOST_ASSETS} assets`);
      }
    }
  }
  return { assets, diagnostics };
}

/** The bytes, or why they cannot be had. */
function read({ path, file }: NamedFile, files: SourceTree): Uint8Array | string {
  try {
    return files.readBytes(file) ?? `\`${path}\` is not a file that can be read`;
  } catch (error) {
    if (error instanceof UnreadableFile) return error.message;
    throw error;
  }
}

/** Otherwise each build would hold the one before it, and the map that must not be shipped. */
function isEarlierBuild(bytes: Uint8Array): boolean {
  return isPackaged(String.fromCharCode(...bytes.subarray(0, TELLING_BYTES)));
}
