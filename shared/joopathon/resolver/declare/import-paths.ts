/** Finds the files that a module's imports mean, and reads none of them. */
import { isLeftOutModule, leftOutMessage } from '../../catalog/left-out';
import type { ModuleFolder } from '../../../project/module-files';
import { folderOf } from '../../../project/paths';
import type { FromImport, Name, SyntaxTree } from '../../syntax/tree';
import type { Span } from '../../../text/source';
import { libraryModuleNames } from '../../library/library';
import type { LibraryModule } from '../symbols/bindings';
import { findLibraryModule } from '../symbols/library-bindings';
import { listNames, suggest, type Reporter } from '../symbols/reporter';

/** A file's path, a library module, or null if there is no such module. */
export type Origin = string | LibraryModule | null;

/** `place` is what to blame if the module cannot be had; `moduleName` is its name as written. */
export type Request = {
  readonly origin: Origin;
  readonly place: Span;
  readonly moduleName: Name | undefined;
} & (
  | { readonly wants: 'module'; readonly as: Name; readonly isWildcard: boolean }
  | { readonly wants: 'name'; readonly name: Name; readonly as: Name }
  | { readonly wants: 'all' }
);

export interface Folders {
  /** Where absolute imports start, in the order to try. */
  rootsOf(path: string): readonly string[];
  read(folder: string): ModuleFolder | null;
  /** As `read`, with the project's libraries among its folders. */
  readRoot?(root: string): ModuleFolder | null;
}

export function findImports(tree: SyntaxTree, folders: Folders, reporter: Reporter): Request[] {
  return tree.body.flatMap((item): Request[] => {
    if (item.kind === 'from') return findFromImport(item, folders, reporter);
    if (item.kind !== 'import') return [];
    return item.modules.flatMap(({ path, alias }): Request[] => {
      const search = new Search(folders.rootsOf(tree.source.path), path.names, true, folders);
      const moduleName = path.names.at(-1);
      if (moduleName === undefined) return [];
      if (search.origin === null) search.reportMissing(reporter, path);
      const as = alias ?? moduleName;
      const { origin } = search;
      return [{ origin, place: path, moduleName, wants: 'module', as, isWildcard: false }];
    });
  });
}

function findFromImport(item: FromImport, folders: Folders, reporter: Reporter): Request[] {
  const { path: file } = reporter.source;
  const starts = item.level === 0 ? folders.rootsOf(file) : [ancestor(file, item.level)];
  const search = new Search(starts, item.path.names, item.level === 0, folders);
  const { origin, folder } = search;
  const from = { origin, place: item.path, moduleName: item.path.names.at(-1) };
  if (origin === null && folder === null) search.reportMissing(reporter, item.path);

  if (item.names === 'all') {
    const others = [...(folder?.modules ?? [])].filter(([, path]) => path !== file).sort();
    // A file comes before a folder of its name, and a library module after one that has modules.
    const isFolder =
      typeof origin !== 'string' && (origin === null ? folder !== null : others.length > 0);
    if (!isFolder) return [{ ...from, wants: 'all' }];
    return others.map(([text, origin]) => {
      const as: Name = { kind: 'name', text, start: item.start, end: item.end };
      return { origin, place: item, moduleName: undefined, wants: 'module', as, isWildcard: true };
    });
  }

  return item.names.map(({ name, alias }): Request => {
    const as = alias ?? name;
    const inFolder = folder?.modules.get(name.text);
    if (inFolder !== undefined) {
      const named = { place: name, moduleName: name };
      return { origin: inFolder, ...named, wants: 'module', as, isWildcard: false };
    }
    if (origin === null && folder !== null && name.text !== '') {
      const names = [...folder.modules.keys()];
      const offer = names.length > 0 ? `it has ${listNames(names)}` : undefined;
      const message = `that folder has no module \`${name.text}\``;
      reporter.error(name, message, () => suggest(name, names, offer));
    }
    return { ...from, wants: 'name', name, as };
  });
}

function ancestor(path: string, levels: number): string {
  let folder = path;
  for (let left = levels; left > 0 && folderOf(folder) !== folder; left--) {
    folder = folderOf(folder);
  }
  return folder;
}

/** Follows a path of names, which may lead to a module, to a folder, or to both. */
class Search {
  readonly origin: Origin = null;
  readonly folder: ModuleFolder | null = null;
  /** The furthest name that the search reached, and what it could have been. */
  private stuck: { readonly at: number; readonly among: ModuleFolder } | null = null;

  constructor(
    starts: readonly string[],
    private readonly names: readonly Name[],
    private readonly isAbsolute: boolean,
    folders: Folders,
  ) {
    for (const start of starts) {
      let folder = (isAbsolute && folders.readRoot?.(start)) || folders.read(start);
      let file: string | undefined;
      for (const [at, { text }] of names.entries()) {
        if (folder !== null && at > (this.stuck?.at ?? -1)) this.stuck = { at, among: folder };
        file = folder?.modules.get(text);
        const inner = folder?.folders.get(text);
        folder = inner === undefined ? null : folders.read(inner);
      }
      this.origin ??= file ?? null;
      this.folder ??= folder;
    }
    if (isAbsolute && names.length === 1) {
      this.origin ??= findLibraryModule(names[0].text) ?? null;
    }
  }

  reportMissing(reporter: Reporter, place: Span): void {
    const parts = this.names.map((name) => name.text);
    if (parts.length === 0 || parts.includes('')) return;
    const written = parts.join('/');
    if (this.folder !== null) {
      reporter.error(place, `\`${written}\` is a folder, not a module`, {
        hint: `name a module in it: import (: ${parts.join(' ')} module);`,
      });
      return;
    }
    if (this.isAbsolute && !this.stuck?.at && isLeftOutModule(parts[0])) {
      reporter.error(place, leftOutMessage(`the module \`${parts[0]}\``), {
        hint: `the library has ${listNames(libraryModuleNames(), Infinity)}`,
      });
      return;
    }
    reporter.error(place, `there is no module \`${written}\``, () => {
      const { at = 0, among } = this.stuck ?? {};
      const library = this.isAbsolute && at === 0 ? libraryModuleNames() : [];
      const near = [...(among?.modules.keys() ?? []), ...(among?.folders.keys() ?? [])];
      const where = this.isAbsolute ? "the project's folder" : 'that folder';
      const offer = library.length > 0 ? `, and the library has only ${listNames(library)}` : '';
      return suggest(
        this.names[at],
        [...near, ...library],
        `${where} has no ${written}.jp${offer}`,
      );
    });
  }
}
