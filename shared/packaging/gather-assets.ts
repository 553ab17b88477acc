/** Reads the assets of a project and of its libraries, for a build. */
import { librariesOf } from '../joopathon/resolver/libraries';
import type { Module } from '../joopathon/resolver/symbols/module';
import { Reporter } from '../joopathon/resolver/symbols/reporter';
import { Analysis } from '../joopathon/service/analysis';
import { reportNamedFiles } from '../joopathon/service/named-files';
import { AssetIndex } from '../project/asset-index';
import { findAssets, MOST_ASSET_BYTES, MOST_ASSETS, type NamedFile } from '../project/assets';
import { secretWarning } from '../project/secrets';
import { errorsAmong, type Diagnostic } from '../text/diagnostic';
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

export interface ListedAsset extends Omit<Asset, 'read'> {
  readonly size: number;
}

export function listingOf(assets: readonly Asset[]): ListedAsset[] {
  return assets.map(({ library, path, read }) => ({ library, path, size: read().length }));
}

/** Also warns of the files that the modules name, and would lack. Throws `UnreadableFile`. */
export function gatherAssets(
  root: string,
  files: SourceTree,
  modules: readonly Module[],
): Gathered {
  const libraries = librariesOf(root, files);
  const homes = new Map([['', root], ...libraries.labelled]);
  const { assets, diagnostics } = readAssets(homes, files);
  const paths = new Set(assets.map(({ path }) => path));
  const indexes = new Map(
    [...homes].map(([label, home]) => [label, new AssetIndex(home, files, paths)]),
  );
  const warnings = modules.flatMap((module) => {
    const reporter = new Reporter(module.source);
    const index = indexes.get(libraries.labelOf(module.source.path) ?? '')!;
    reportNamedFiles(new Analysis(module), index, reporter);
    return reporter.diagnostics;
  });
  return { assets, diagnostics: [...diagnostics, ...warnings] };
}

/** `homes` has the root of each project, by its label. */
function readAssets(homes: ReadonlyMap<string, string>, files: SourceTree): Gathered {
  const assets: GatheredAsset[] = [];
  const diagnostics: Diagnostic[] = [];
  const refuse = ({ source, span }: NamedFile, message: string): Gathered => {
    const hint = 'a pattern that starts with `!` leaves files out';
    diagnostics.push({ severity: 'error', source, span, message, hint });
    return { assets, diagnostics };
  };
  let size = 0;
  for (const [library, home] of homes) {
    const found = findAssets(home, files);
    diagnostics.push(...(library === '' ? found.diagnostics : errorsAmong(found.diagnostics)));
    for (const named of found.named) {
      const bytes = read(named, files);
      if (typeof bytes === 'string') return refuse(named, bytes);
      if (!named.isSpelled && isEarlierBuild(bytes)) continue;
      const warning = secretWarning(named, bytes);
      if (warning !== null) diagnostics.push(warning);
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
