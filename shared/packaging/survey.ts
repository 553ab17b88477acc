import { loadBytecode } from '../joopathon/bytecode/load';
import { bytecode } from '../joopathon/bytecode-language';
import { link } from '../joopathon/resolver/link';
import { findEntry } from '../project/entry';
import { findProjectRoot } from '../project/root';
import { languageOf } from '../registry/languages';
import type { Diagnostic } from '../text/diagnostic';
import type { SourceTree } from '../text/source-tree';
import { gatherAssets, listingOf, type ListedAsset } from './gather-assets';

/** What a build would carry, and what it would say of that. Throws `UnreadableFile`. */
export function surveyTarget(
  target: string,
  files: SourceTree,
): { assets: ListedAsset[]; diagnostics: readonly Diagnostic[] } {
  const { entry } = findEntry(target, files);
  if (entry === null) return { assets: [], diagnostics: [] };
  if (languageOf(entry) === bytecode) {
    return { assets: listingOf(loadBytecode(entry, files).assets), diagnostics: [] };
  }
  const { modules } = link(entry, files);
  const { assets, diagnostics } = gatherAssets(findProjectRoot(entry, files), files, modules);
  return { assets: listingOf(assets), diagnostics };
}
