/** From a project folder to one file that other projects can name as a library. */
import { checksumOf, HEADER_SIZE } from '../joopathon/bytecode/checksum';
import { LINE_END, writeLibraryFile, type PackedProject } from '../joopathon/bytecode/library-file';
import { librariesOf } from '../joopathon/resolver/libraries';
import type { Module } from '../joopathon/resolver/symbols/module';
import { privateNames } from '../joopathon/service/private-names';
import { Project } from '../joopathon/service/project';
import { scan } from '../joopathon/syntax/lexer/scanner';
import { isCommentToken, isNameToken } from '../joopathon/syntax/lexer/token';
import { normalizeName } from '../joopathon/syntax/lexer/words';
import type { Libraries } from '../project/libraries';
import { parseManifest } from '../project/manifest';
import { findFiles } from '../project/module-files';
import { baseName, folderOf, isInside, joinPath, relativePath } from '../project/paths';
import { findManifestFolder, MANIFEST_NAME } from '../project/root';
import { hasErrors, type Diagnostic } from '../text/diagnostic';
import type { Source } from '../text/source';
import type { SourceTree } from '../text/source-tree';
import { CannotPackage, type Encoding } from './encode-target';
import { gatherAssets, listingOf } from './gather-assets';

/** Throws `UnreadableFile` and `CannotPackage`. */
export function encodeLibrary(root: string, files: SourceTree): Encoding {
  if (files.list(root) === null) {
    throw new CannotPackage(`a library is built from a folder, and ${baseName(root)} is not one`);
  }
  const source = files.read(joinPath(root, MANIFEST_NAME));
  const parsed = source && parseManifest(source);
  const libraries = librariesOf(root, files);
  const faults = parsed?.manifest === null ? parsed.diagnostics : libraries.diagnostics;
  if (hasErrors(faults)) return { diagnostics: faults, encoded: null };

  const paths = offeredModules(root, files, libraries);
  if (paths.length === 0) throw new CannotPackage(`${baseName(root)} has no Joopathon module`);
  const project = new Project({ files, folders: [root], paths: () => paths }, undefined, root);
  for (const path of paths) project.module(path);
  const modules = project.modules();
  const { assets, diagnostics: ofAssets } = gatherAssets(root, files, modules);
  const ofCode: Diagnostic[] = modules.flatMap((each) => project.analysis(each).diagnostics);
  const diagnostics = [...ofCode, ...ofAssets];
  if (hasErrors(diagnostics)) return { diagnostics, encoded: null };

  const standIns = standInsFor(privateNames(modules, project), modules);
  const roots = [root, ...libraries.all.map((library) => library.root)];
  const packed = roots.map((each) => {
    const named = [...librariesOf(each, files).named];
    return {
      libraries: new Map(named.map(([name, place]) => [name, roots.indexOf(place)])),
      modules: new Map<string, string[]>(),
      assets: assets.filter(({ home }) => home === each),
    } satisfies PackedProject;
  });
  for (const { source } of modules) {
    const home = libraries.holding(source.path)?.root ?? root;
    if (!isInside(home, source.path)) {
      const cause = `it imports ${relativePath(root, source.path)}, which lies outside it`;
      throw new CannotPackage(`${cause}; name that folder in \`libraries\``, true);
    }
    packed[roots.indexOf(home)].modules.set(
      relativePath(home, source.path),
      wordsOf(source, standIns),
    );
  }

  const encoded = {
    name: parsed?.manifest?.name ?? baseName(root),
    bytes: writeLibraryFile(packed),
    inputs: [
      ...modules.map((each) => each.source.path),
      ...libraries.all.map(({ path }) => path),
      ...assets.map(({ file }) => file),
    ],
    map: null,
    keptNames: [],
    parts: [],
    assets: listingOf(assets),
    sourceSize: null,
  };
  return { diagnostics, encoded };
}

/** All but the tests, and the projects that lie within this one. */
function offeredModules(root: string, files: SourceTree, libraries: Libraries): string[] {
  const own = findManifestFolder(root, files);
  return findFiles(root, files).filter((path) => {
    if (isInside(joinPath(root, 'tests'), path) || libraries.holding(path) !== null) return false;
    return findManifestFolder(folderOf(path), files) === own;
  });
}

/** A subclass may not repeat a private member's name, so those of two libraries must differ. */
function standInsFor(names: ReadonlySet<string>, modules: readonly Module[]): Map<string, string> {
  const text = ' '.repeat(HEADER_SIZE) + modules.map(({ source }) => source.text).join('');
  const mark = checksumOf(new TextEncoder().encode(text)).toString(36);
  return new Map([...names].map((name, number) => [name, `n${number}x${mark}`]));
}

function wordsOf(source: Source, standIns: ReadonlyMap<string, string>): string[] {
  const words: string[] = [];
  let line = 1;
  for (const token of scan(source)) {
    if (isCommentToken(token)) continue;
    for (const first = source.lineAt(token.start); line < first; line++) words.push(LINE_END);
    const word = source.slice(token);
    words.push((isNameToken(token) && standIns.get(normalizeName(word))) || word);
    line = source.lineAt(token.end);
  }
  return words;
}
