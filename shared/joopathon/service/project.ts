import type { ServiceWorkspace } from '../../language/intelligence';
import type { Library } from '../../project/libraries';
import { moduleNameOf, type ModuleFolder } from '../../project/module-files';
import { folderOf, isInside } from '../../project/paths';
import { findManifestFolder } from '../../project/root';
import { parse } from '../syntax/parser/parse';
import type { SyntaxTree } from '../syntax/tree';
import type { Source } from '../../text/source';
import { UnreadableFile, type SourceTree } from '../../text/source-tree';
import type { Module } from '../resolver/symbols/module';
import { ModuleLoader } from '../resolver/module-loader';
import { ProgramBuilder } from '../resolver/symbols/program-builder';
import { Analysis } from './analysis';
import { interfaceOf } from './module-interface';

/**
 * The modules of a workspace, each read, parsed, declared and analysed when first needed.
 *
 * An edit parses one file again. The modules that import it must be declared again, as they hold
 * its bindings, but that is cheap and waits until they are asked for. Their diagnostics can differ
 * only if the edit changed the file's interface, so only then are they reported as affected.
 */
export class Project {
  private readonly sources = new Map<string, Source | null>();
  private readonly analyses = new WeakMap<Module, Analysis>();
  /** By path, the files that have imported it. */
  private readonly importers = new Map<string, Set<string>>();
  private readonly roots = new Map<string, readonly string[]>();
  private readonly loader: ModuleLoader;
  private readonly files: SourceTree;

  constructor(
    readonly workspace: ServiceWorkspace,
    private readonly trees = new WeakMap<Source, SyntaxTree>(),
    /** Where imports start, if that is known and need not be guessed for each file. */
    private readonly root: string | null = null,
  ) {
    this.files = {
      read: (path) => this.read(path),
      readBytes: (path) => workspace.files.readBytes(path),
      list: (folder) => workspace.files.list(folder),
    };
    this.loader = new ModuleLoader({
      files: this.files,
      rootsOf: (path) => (root === null ? this.likelyRootsOf(path) : [root]),
      builder: () => ProgramBuilder.discarding(),
      parse: (source) => this.parse(source),
      onImport: (importer, imported) => {
        this.importers.set(imported, (this.importers.get(imported) ?? new Set()).add(importer));
      },
    });
  }

  /** The project as it would be with these files in place of its own. */
  withSources(changed: ReadonlyMap<string, Source>): Project {
    const files = { ...this.files, read: (path: string) => changed.get(path) ?? this.read(path) };
    const { folders } = this.workspace;
    return new Project(
      { files, folders, paths: () => this.workspace.paths() },
      this.trees,
      this.root,
    );
  }

  /** Throws `UnreadableFile`. */
  module(path: string): Module {
    return this.loader.load(path);
  }

  analysis(module: Module): Analysis {
    const analysis = this.analyses.get(module) ?? new Analysis(module);
    this.analyses.set(module, analysis);
    return analysis;
  }

  /** The modules whose text holds any of these words; the others are not even parsed. */
  modulesMentioning(words: readonly string[]): Module[] {
    const spellings = [...new Set(words.flatMap((word) => [word, word.normalize('NFD')]))];
    const paths = new Set([...this.workspace.paths(), ...this.loader.modules.keys()]);
    return [...paths].flatMap((path) => {
      const text = this.readIfText(path)?.text;
      const isMentioned = text !== undefined && spellings.some((word) => text.includes(word));
      return isMentioned ? [this.module(path)] : [];
    });
  }

  modules(): Module[] {
    return this.modulesMentioning(['']);
  }

  isImported(module: Module): boolean {
    return this.modulesMentioning([module.name]).some((other) => {
      return other !== module && [...other.references.values()].includes(module);
    });
  }

  rootsOf(path: string): readonly string[] {
    return this.loader.rootsOf(path);
  }

  /** The library that a file belongs to, unless its folder is open as a project too. */
  libraryOf(path: string): Library | null {
    const [root] = this.rootsOf(path);
    if (this.workspace.folders.includes(root)) return null;
    return (
      this.openRoots()
        .flatMap((each) => this.loader.librariesOf(each).holding(path) ?? [])
        .at(0) ?? null
    );
  }

  private openRoots(): string[] {
    const { folders } = this.workspace;
    return folders.map((folder) => findManifestFolder(folder, this.files) ?? folder);
  }

  /**
   * With a manifest there is one root. Without, it is the folder of whichever file is run: most
   * likely a `main` above this file, else the file itself, else one in the open folder. A file
   * beyond that folder is run as a part of the open project, or of one of its libraries.
   */
  private likelyRootsOf(path: string): readonly string[] {
    const own = folderOf(path);
    let roots = this.roots.get(own);
    if (roots === undefined) {
      const marked = findManifestFolder(own, this.files);
      const open = this.workspace.folders.find((folder) => isInside(folder, own));
      const top = open ?? own;
      let main = own;
      while (main !== top && !this.loader.read(main)?.modules.has('main')) main = folderOf(main);
      const likely = marked === null ? [main, own, top] : [marked];
      roots = [
        ...new Set([...(open === undefined ? this.importingRoots(path, marked) : []), ...likely]),
      ];
      this.roots.set(own, roots);
    }
    return roots;
  }

  private importingRoots(path: string, marked: string | null): string[] {
    return this.openRoots().filter((root) => {
      const library = this.loader.librariesOf(root).holding(path);
      if (library !== null) return marked === null || isInside(marked, library.root);
      return marked === null && this.importers.has(path);
    });
  }

  /** With the libraries that an import from there can name. */
  rootFolder(root: string): ModuleFolder | null {
    return this.loader.readRoot(root);
  }

  folder(path: string): ModuleFolder | null {
    return this.loader.read(path);
  }

  change(path: string): string[] {
    const before = this.sources.get(path);
    this.sources.delete(path);
    const after = this.readIfText(path);
    if (before && before.text === after?.text && before.warning === after.warning) {
      this.sources.set(path, before);
      return [];
    }

    const dependents = this.dependentsOf(path);
    for (const each of [path, ...dependents]) this.loader.modules.delete(each);
    const oldTree = before && this.trees.get(before);
    if (!oldTree) return dependents;
    if (after && interfaceOf(oldTree) === interfaceOf(this.parse(after))) return [];
    return [...dependents, ...this.scriptsNamedBy([before, after])];
  }

  rescan(): string[] {
    const known = [...this.sources.keys()];
    this.loader.modules.clear();
    this.loader.forgetFolders();
    this.importers.clear();
    this.roots.clear();
    const kept = new Map(this.sources);
    this.sources.clear();
    for (const [path, source] of kept) {
      if (source && this.readIfText(path)?.text === source.text) this.sources.set(path, source);
    }
    return known;
  }

  /** The files that import this one, however indirectly, among those loaded so far. */
  dependentsOf(path: string): string[] {
    const found = new Set([path]);
    for (const each of found)
      for (const importer of this.importers.get(each) ?? []) found.add(importer);
    return [...found].slice(1);
  }

  /** Whether a script's variables count as unused depends on whether anything imports it. */
  private scriptsNamedBy(importers: readonly (Source | null)[]): string[] {
    return [...this.sources].flatMap(([path, source]) => {
      if (source === null || this.trees.get(source)?.isModule !== false) return [];
      return importers.some((each) => each?.text.includes(moduleNameOf(path))) ? [path] : [];
    });
  }

  private read(path: string): Source | null {
    if (!this.sources.has(path)) this.sources.set(path, this.workspace.files.read(path));
    return this.sources.get(path) ?? null;
  }

  private readIfText(path: string): Source | null {
    try {
      return this.read(path);
    } catch (error) {
      if (error instanceof UnreadableFile) return null;
      throw error;
    }
  }

  private parse(source: Source): SyntaxTree {
    const tree = this.trees.get(source) ?? parse(source);
    this.trees.set(source, tree);
    return tree;
  }
}
