import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import type {
  FileEdit,
  Intelligence,
  LanguageService,
} from '../../../shared/language/intelligence';
import type { Language } from '../../../shared/language/language';
import { languageOf } from '../../../shared/registry/languages';
import { Libraries, type Library } from '../../../shared/project/libraries';
import { LIBRARY_EXTENSION } from '../../../shared/project/library-paths';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { findFiles, isIgnoredName, readModuleFolder } from '../../../shared/project/module-files';
import { followEntry, type Move } from '../../../shared/project/moves';
import {
  baseName,
  extensionOf,
  folderOf,
  isInside,
  joinPath,
  relativePath,
} from '../../../shared/project/paths';
import { findManifestFolder, MANIFEST_NAME } from '../../../shared/project/root';
import type { Source } from '../../../shared/text/source';
import { UnreadableFile, type SourceTree } from '../../../shared/text/source-tree';
import { absolutePath } from '../system/disk';

export function pathOfFileUri(uri: string): string {
  // Editors differ on the case of a drive letter, and Node gives it in upper case.
  return absolutePath(URI.parse(uri).fsPath);
}

/** The files that a server answers for, and the service of each one's language. */
export class ServedFiles {
  /** Told of the files whose diagnostics or outline may have changed, the most pressing first. */
  onAffected: (paths: readonly string[]) => void = () => {};

  private readonly tree: MemoryTree;
  private readonly services = new Map<Language, LanguageService>();
  private readonly documents = new Map<string, TextDocument>();
  /** A file keeps the spelling of its URI that the editor used, also once it is closed. */
  private readonly uris = new Map<string, string>();
  /** For documents whose name does not tell their language. */
  private readonly declaredLanguages = new Map<string, Language>();
  private knownStored: Set<string> | null = null;
  private knownLibraries: Library[] | null = null;

  constructor(
    private readonly disk: SourceTree,
    readonly folders: string[],
    languages: readonly (readonly [Language, Intelligence])[],
    private readonly mayShow: (path: string) => boolean = () => true,
  ) {
    this.tree = new MemoryTree({}, disk);
    for (const [language, intelligence] of languages) {
      const paths = (): string[] => this.paths().filter((p) => this.languageOf(p) === language);
      this.services.set(language, intelligence.open({ files: this.tree, folders, paths }));
    }
  }

  paths(): string[] {
    return [...new Set([...this.documents.keys(), ...this.stored])];
  }

  has(path: string): boolean {
    return this.documents.has(path) || this.stored.has(path);
  }

  /** A document that is not on disk is placed in the first folder, under a name no import can spell. */
  pathOf(uri: string): string {
    const { scheme, path } = URI.parse(uri);
    if (scheme === 'file') return pathOfFileUri(uri);
    return joinPath(this.folders[0] ?? '/', `${scheme}:${path.replaceAll('/', ':')}`);
  }

  uriOf(path: string): string {
    let uri = this.uris.get(path);
    if (uri === undefined) this.uris.set(path, (uri = URI.file(path).toString()));
    return uri;
  }

  /** The way to a file from its folder, without the extension. */
  nameOf(path: string): string {
    const folder = this.folders.find((each) => isInside(each, path));
    const library = this.libraries.find(({ root }) => isInside(root, path));
    let way = baseName(path);
    if (folder !== undefined) way = relativePath(folder, path);
    else if (library !== undefined) way = `${library.name}/${relativePath(library.root, path)}`;
    return way.replace(/^untitled:/, '').replace(/\.[^./]+$/, '');
  }

  documentAt(path: string): TextDocument | undefined {
    return this.documents.get(path);
  }

  languageOf(path: string): Language | null {
    return languageOf(path) ?? this.declaredLanguages.get(path) ?? null;
  }

  /** What a file's service says; null if it has none, or is missing or is not text. */
  ask<T>(path: string, question: (service: LanguageService, source: Source) => T): T | null {
    const language = this.languageOf(path);
    const service = language && this.services.get(language);
    if (!this.has(path) && !this.mayShow(path)) return null;
    try {
      const source = service && this.tree.read(path);
      return service && source ? question(service, source) : null;
    } catch (error) {
      if (error instanceof UnreadableFile) return null;
      throw error;
    }
  }

  /** The edits to imports and manifests that these moves call for. Throws `Refusal`. */
  followMoves(moves: readonly Move[]): FileEdit[] {
    const homes = moves
      .filter(({ from }) => this.mayShow(from))
      .map(({ from }) => findManifestFolder(folderOf(from), this.tree));
    const entries = [...new Set(homes)].flatMap((home) => {
      if (home === null) return [];
      const source = this.readIfText(joinPath(home, MANIFEST_NAME));
      const main = readModuleFolder(home, this.tree)?.modules.get('main') ?? null;
      const edit = source && followEntry(source, moves, main);
      return edit ? [{ ...edit, source }] : [];
    });
    const services = [...this.services.values()];
    const imports = services.flatMap((service) => service.followMoves?.(moves) ?? []);
    return [...imports, ...entries];
  }

  /** A document was opened or edited. */
  update(document: TextDocument): void {
    const { uri, languageId } = document;
    const path = this.pathOf(uri);
    const declared = [...this.services.keys()].find(({ id }) => id === languageId);
    if (declared !== undefined) this.declaredLanguages.set(path, declared);
    if (this.languageOf(path) === null) return;
    const isNewFile = !this.has(path) && uri.startsWith('file:');
    this.documents.set(path, document);
    this.uris.set(path, uri);
    this.tree.set(path, document.getText().replace(/^\ufeff/, ' '));
    this.change(path);
    if (isNewFile) this.rescan();
  }

  close(uri: string): void {
    const path = this.pathOf(uri);
    if (!this.documents.delete(path)) return;
    this.tree.delete(path);
    if (uri.startsWith('file:')) this.changedOnDisk([path], !this.stored.has(path));
    else this.change(path);
  }

  /** These files or folders have been made, changed or deleted. */
  changedOnDisk(paths: readonly string[], mustRescan = false): void {
    const seen = paths.filter((path) => !this.isIgnored(path));
    if (mustRescan || seen.some((path) => this.isReshapedBy(path))) this.rescan(seen);
    else for (const path of seen) if (!this.documents.has(path)) this.change(path);
  }

  /** Lists the folders again, and looks at every file afresh. */
  rescan(first: readonly string[] = []): void {
    const before = this.stored;
    this.knownStored = this.knownLibraries = null;
    const affected = [...this.services.values()].flatMap((service) => service.rescan());
    const all = new Set([...first, ...this.paths(), ...before, ...affected]);
    this.onAffected([...all].filter((path) => this.languageOf(path) !== null));
  }

  private get stored(): Set<string> {
    const isServed = (name: string): boolean => languageOf(name)?.intelligence !== undefined;
    this.knownStored ??= new Set(
      [
        ...this.folders.flatMap((folder) => findFiles(folder, this.disk, isServed)),
        ...this.libraries.flatMap(({ root }) => findFiles(root, this.disk)),
      ].filter(this.mayShow),
    );
    return this.knownStored;
  }

  private get libraries(): Library[] {
    this.knownLibraries ??= this.folders.flatMap((folder) => new Libraries(folder, this.disk).all);
    return this.knownLibraries;
  }

  private change(path: string): void {
    const language = this.languageOf(path);
    const service = language && this.services.get(language);
    if (service) this.onAffected([path, ...service.change(path)]);
  }

  private isIgnored(path: string): boolean {
    const folder = this.folders.find((each) => isInside(each, path));
    if (folder === undefined || folder === path || this.uris.has(path)) return false;
    return relativePath(folder, path).split('/').some(isIgnoredName);
  }

  /** Whether a change may have altered which files there are, or where a project starts. */
  private isReshapedBy(path: string): boolean {
    if (baseName(path) === MANIFEST_NAME || this.disk.list(path) !== null) return true;
    if (extensionOf(path) === LIBRARY_EXTENSION) return true;
    if (languageOf(path) === null) return [...this.stored].some((file) => isInside(path, file));
    const isInFolders = [...this.folders, ...this.libraries.map(({ root }) => root)].some(
      (folder) => isInside(folder, path),
    );
    return isInFolders && this.stored.has(path) !== this.isOnDisk(path);
  }

  private readIfText(path: string): Source | null {
    try {
      return this.tree.read(path);
    } catch (error) {
      if (error instanceof UnreadableFile) return null;
      throw error;
    }
  }

  private isOnDisk(path: string): boolean {
    try {
      return this.disk.readBytes(path) !== null;
    } catch (error) {
      if (error instanceof UnreadableFile) return true;
      throw error;
    }
  }
}
