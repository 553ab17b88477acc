import type { Completion } from '../../language/intelligence';
import type { ModuleFolder } from '../../project/module-files';
import { folderOf } from '../../project/paths';
import { isName } from '../syntax/lexer/words';
import { UnreadableFile } from '../../text/source-tree';
import type { Binding, Namespace } from '../resolver/symbols/bindings';
import { allLibraryModules, findLibraryModule } from '../resolver/symbols/library-bindings';
import type { Module } from '../resolver/symbols/module';
import { exportsOf } from '../resolver/symbols/namespaces';
import type { OpenForm } from './open-forms';
import type { Project } from './project';

/** What may come next in an `import` or a `from`: modules and folders, or a module's names. */
export function completeImport(
  forms: readonly OpenForm[],
  module: Module,
  project: Project,
): (Binding | Completion)[] {
  const { source } = module;
  const [inner] = forms;
  const statement = forms[forms.length - 1].parts;
  if (inner.parts.at(0)?.word === 'as' && inner.parts.length > 1) return [];

  if (statement[0].word === 'from' && statement.length > 1) {
    if (statement.length === 2) return [{ label: 'import', kind: 'keyword' }];
    const path = source.slice(statement[1]).replace(/^\(\s*\S+|\)$/g, '');
    const words = path.trim().split(/\s+/);
    const from = namespaceAt(words, module, project);
    const modules = entriesOf(words, module, project).filter(({ kind }) => kind === 'module');
    return [...(from ? exportsOf(from) : []), ...modules, { label: 'all', kind: 'keyword' }];
  }
  const isInPath = inner.parts.at(0)?.word === ':';
  const words = isInPath ? inner.parts.slice(1).map((part) => source.slice(part)) : [];
  const library = words.length === 0 ? allLibraryModules() : [];
  return [...entriesOf(words, module, project), ...library];
}

/** The folders that the words of a path may lead to. */
function foldersAt(words: readonly string[], { source }: Module, project: Project): ModuleFolder[] {
  const isRelative = /^\d{1,3}$/.test(words[0] ?? '');
  let start = source.path;
  for (let up = isRelative ? Number(words[0]) : 0; up > 0; up--) start = folderOf(start);
  let folders = isRelative
    ? [project.folder(start) ?? []].flat()
    : project.rootsOf(source.path).flatMap((root) => project.rootFolder(root) ?? []);
  for (const word of words.slice(isRelative ? 1 : 0)) {
    folders = folders
      .flatMap((folder) => folder.folders.get(word) ?? [])
      .flatMap((path) => project.folder(path) ?? []);
  }
  return folders;
}

function entriesOf(words: readonly string[], module: Module, project: Project): Completion[] {
  return foldersAt(words, module, project).flatMap(({ modules, folders }) => {
    const others = [...modules].filter(([, file]) => file !== module.source.path);
    return [
      ...others.map(([label]): Completion => ({ label, kind: 'module', detail: 'module' })),
      ...[...folders].map(([label]): Completion => ({ label, kind: 'group', detail: 'folder' })),
    ].filter(({ label }) => isName(label) && label !== 'node_modules');
  });
}

function namespaceAt(words: readonly string[], module: Module, project: Project): Namespace | null {
  const name = words[words.length - 1];
  const path = foldersAt(words.slice(0, -1), module, project)
    .map((folder) => folder.modules.get(name))
    .find((file) => file !== undefined);
  if (path === undefined) return (words.length === 1 && findLibraryModule(name)) || null;
  try {
    return project.module(path);
  } catch (error) {
    if (error instanceof UnreadableFile) return null;
    throw error;
  }
}
