/** Joopathon's language service: each request, handed to the file that answers it. */
import {
  Refusal,
  type Intelligence,
  type LanguageService,
  type ServiceWorkspace,
} from '../../language/intelligence';
import { AssetIndex } from '../../project/asset-index';
import { folderOf, isInside, joinPath } from '../../project/paths';
import { findProjectRoot } from '../../project/root';
import { format } from '../syntax/formatter/format';
import { errorsAmong, type Diagnostic } from '../../text/diagnostic';
import type { SourceTree } from '../../text/source-tree';
import { ModuleLoader } from '../resolver/module-loader';
import { ProgramBuilder } from '../resolver/symbols/program-builder';
import { actionsAt, newClassEdits } from './actions';
import { Analysis } from './analysis';
import { completeAt } from './completion';
import { hoverAt, signatureAt } from './help';
import { checkOwn, sparingLibraries } from './library-limits';
import { followMoves } from './module-move';
import { findImplementations, findReferences, membersNamed, placeOf } from './navigation';
import { Occurrences, type Occurrence } from './occurrences';
import { findClass, inheritedOutline, outlineOf, pathOfClassId } from './outline';
import { Project } from './project';
import { checkRenamable, rename } from './rename';
import { findWarnings } from './warnings';

export const intelligence = { open, check } satisfies Intelligence;

function open(workspace: ServiceWorkspace): Required<LanguageService> {
  const project = new Project(workspace);
  const fresh = (): Occurrences => new Occurrences(project);
  const at = (path: string, offset: number): Occurrence | undefined => {
    return fresh().at(project.module(path), offset);
  };

  return {
    change: (path) => project.change(path),
    rescan: () => project.rescan(),
    diagnostics(path) {
      const module = project.module(path);
      const analysis = project.analysis(module);
      if (project.libraryOf(path) !== null) return errorsAmong(analysis.diagnostics);
      const warnings = findWarnings(analysis, {
        isImported: () => project.isImported(module),
        modulesDeclaring: (name) => project.modulesMentioning([name]),
        assets: assetsFor(path, project.rootsOf(path)[0], workspace.files),
      });
      return [...analysis.diagnostics, ...warnings];
    },
    completions: (path, offset, isUnasked = false) =>
      completeAt(project.module(path), offset, fresh(), isUnasked),
    hover: (path, offset) => hoverAt(project.module(path), offset, fresh()),
    signature: (path, offset) => signatureAt(project.module(path), offset, fresh()),
    outline: (path) => outlineOf(project.module(path)),
    inherited(path, id) {
      const type = findClass(project.module(path), id);
      return type ? inheritedOutline(type) : [];
    },
    definition(path, offset) {
      const found = at(path, offset);
      if (found === undefined || found.binding !== undefined) return placeOf(found?.binding);
      const isStep = !found.isCertain && found.form === 'step';
      return isStep ? placeOf(membersNamed(found.name.text, project).at(0)) : null;
    },
    references(path, offset, within) {
      const binding = at(path, offset)?.binding;
      const module = within === undefined ? null : project.module(within);
      return binding ? findReferences(binding, fresh(), module) : [];
    },
    implementations: (path, offset) => findImplementations(at(path, offset)?.binding, project),
    prepareRename: (path, offset) => checkRenamable(checkOwn(at(path, offset), project)).name,
    rename: (path, offset, newName) =>
      sparingLibraries(rename(checkOwn(at(path, offset), project), newName, fresh()), project),
    followMoves: (moves) => followMoves(moves, project),
    actions: (path, span) => actionsAt(project.module(path), span, project),
    newClass(path, name, parentId) {
      const home = parentId === null ? null : project.module(pathOfClassId(parentId));
      const parent = home && findClass(home, parentId ?? '');
      if (parent === undefined) throw new Refusal('That class is no longer there.');
      return newClassEdits(project.module(path), name, parent, project);
    },
    format: (path) => format(project.module(path).source).text,
  };
}

function check(entry: string, files: SourceTree, others: readonly string[] = []): Diagnostic[] {
  let roots = [findProjectRoot(entry, files)];
  const [root] = roots;
  const builder = ProgramBuilder.discarding();
  const loader = new ModuleLoader({ files, rootsOf: () => roots, builder: () => builder });
  const libraries = loader.librariesOf(root);
  if (libraries.diagnostics.length > 0) return libraries.diagnostics;
  const main = loader.load(entry);
  for (const path of others) {
    // Without a manifest, it may belong to a program that starts in any folder on the way.
    if (libraries.holding(path) !== null) continue;
    roots = foldersUpTo(root, findProjectRoot(path, files));
    loader.load(path);
  }
  const modules = [...loader.modules.values()];
  return modules.flatMap((module) => {
    const analysis = new Analysis(module);
    if (libraries.holding(module.source.path) !== null) return errorsAmong(analysis.diagnostics);
    const surroundings = {
      isImported: () => module !== main,
      modulesDeclaring: () => modules,
      assets: assetsFor(module.source.path, root, files),
    };
    return [...analysis.diagnostics, ...findWarnings(analysis, surroundings)];
  });
}

/** Tests may read any file of the project. */
function assetsFor(path: string, root: string, files: SourceTree): AssetIndex | null {
  return isInside(joinPath(root, 'tests'), path) ? null : new AssetIndex(root, files);
}

function foldersUpTo(top: string, folder: string): string[] {
  if (folder === top || !isInside(top, folder)) return [folder];
  return [folder, ...foldersUpTo(top, folderOf(folder))];
}
