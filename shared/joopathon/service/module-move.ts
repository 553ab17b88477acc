/**
 * Keeps imports right when modules or folders move. Each import is resolved before the move and
 * after it, and is written anew only if it would no longer find the same files.
 */
import { Refusal, type FileEdit } from '../../language/intelligence';
import { moduleNameOf, readModuleFolder, type ModuleFolder } from '../../project/module-files';
import { pathAfter, treeAfter, type Move } from '../../project/moves';
import { baseName, folderOf } from '../../project/paths';
import { findManifestFolder } from '../../project/root';
import type { TextEdit } from '../../text/diagnostic';
import { Source } from '../../text/source';
import type { SourceTree } from '../../text/source-tree';
import { findImports, type Origin, type Request } from '../resolver/declare/import-paths';
import type { Module } from '../resolver/symbols/module';
import { Reporter } from '../resolver/symbols/reporter';
import { parse } from '../syntax/parser/parse';
import type { FromImport, Import, Name, SyntaxTree } from '../syntax/tree';
import { clausesOf, rewriteImport, writeClauses, type Clause } from './import-clauses';
import { pathFromFile, pathFromRoot, withoutExtension, writePath } from './import-writing';
import type { Project } from './project';
import { where } from './rename-check';

export function followMoves(moves: readonly Move[], project: Project): FileEdit[] {
  const future = new Future(moves, project);
  return project.modules().flatMap((module) => {
    const edits = new Importer(module, future).edits();
    return edits.map((edit) => ({ ...edit, source: module.source }));
  });
}

/** The project's folders once the moves are made. */
class Future {
  private readonly files: SourceTree;
  private readonly folders = new Map<string, ModuleFolder | null>();

  constructor(
    private readonly moves: readonly Move[],
    readonly project: Project,
  ) {
    this.files = treeAfter(moves, project.workspace.files);
  }

  pathOf(path: string): string {
    return pathAfter(this.moves, path);
  }

  originOf({ origin }: Request): Origin {
    return typeof origin === 'string' ? this.pathOf(origin) : origin;
  }

  folder(path: string): ModuleFolder | null {
    if (!this.folders.has(path)) this.folders.set(path, readModuleFolder(path, this.files));
    return this.folders.get(path) ?? null;
  }

  /**
   * Where the imports of a file will start; null if that depends on which file is run. Without a
   * manifest it is the entry's folder, so it goes where the entry goes.
   */
  rootOf(path: string, oldRoot: string): string | null {
    const { project } = this;
    const marked = findManifestFolder(folderOf(this.pathOf(path)), this.files);
    if (marked !== null) return marked;
    if (findManifestFolder(folderOf(path), project.workspace.files) !== null) return null;
    if (!this.moves.some(({ from }) => folderOf(from) === oldRoot)) return this.pathOf(oldRoot);
    const entries = [path, ...project.dependentsOf(path)].filter((each) => {
      return folderOf(each) === oldRoot && project.dependentsOf(each).length === 0;
    });
    const roots = new Set(entries.map((entry) => folderOf(this.pathOf(entry))));
    return roots.size > 1 ? null : ([...roots].at(0) ?? this.pathOf(oldRoot));
  }
}

/** Brings the imports of one module up to date. */
class Importer {
  private readonly newPath: string;
  private readonly renamedUses: TextEdit[] = [];
  private readonly newNames = new Set<string>();

  constructor(
    private readonly module: Module,
    private readonly future: Future,
  ) {
    this.newPath = future.pathOf(module.source.path);
  }

  edits(): TextEdit[] {
    const items = this.module.tree.body.filter((n) => n.kind === 'import' || n.kind === 'from');
    return [...items.flatMap((item) => this.follow(item)), ...this.renamedUses];
  }

  private follow(item: Import | FromImport): TextEdit[] {
    const { module, future } = this;
    const tree = { ...module.tree, body: [item] };
    const { requests, oldRoot } = this.resolveBefore(tree);
    const root = future.rootOf(module.source.path, oldRoot);
    const isMet = (request: Request, found: Request | undefined): boolean =>
      request.origin === null ||
      (found?.origin === future.originOf(request) && found.wants === request.wants);
    const areMet = (found: readonly Request[]): boolean =>
      found.length === requests.length && requests.every((each, at) => isMet(each, found[at]));

    const found = this.resolveAfter(tree, root);
    const isFolder = requests.some((each) => each.wants === 'module' && each.isWildcard);
    const keepsNames = !isFolder || requests.every((each) => !this.newNameOf(each));
    if (requests.length === 0 || (areMet(found) && keepsNames)) return [];

    // An import stays relative if it was, and becomes so where no root can be relied on.
    const start = item.kind === 'from' && item.level > 0 ? null : root;
    const works = (clauses: readonly Clause[]): boolean => {
      return areMet(this.resolveAfter(parse(new Source('', writeClauses(clauses, ''))), root));
    };
    const whole = isFolder && keepsNames ? this.folderClause(requests[0], start) : null;
    if (whole && works([whole])) return rewriteImport(item, [whole], module.tree);

    const written = clausesOf(item, module.source);
    const clauses = requests.map((request, at) => {
      const isKept = !isFolder && isMet(request, found[at]);
      return isKept ? written[at] : this.clauseFor(request, start, item);
    });
    if (works(clauses)) return rewriteImport(item, clauses, module.tree);
    throw new Refusal(`The import on ${where(module, item.start)} would not find the same module.`);
  }

  /** Without a manifest, there are several roots that the import may have meant. */
  private resolveBefore(tree: SyntaxTree): { requests: Request[]; oldRoot: string } {
    const { project } = this.future;
    const attempts = project.rootsOf(tree.source.path).map((oldRoot) => {
      const folders = { rootsOf: () => [oldRoot], read: (path: string) => project.folder(path) };
      return { requests: findImports(tree, folders, new Reporter(tree.source)), oldRoot };
    });
    const findsFile = ({ origin }: Request): boolean => typeof origin === 'string';
    return attempts.find(({ requests }) => requests.some(findsFile)) ?? attempts[0];
  }

  private resolveAfter(tree: SyntaxTree, root: string | null): Request[] {
    const folders = {
      rootsOf: () => (root === null ? [] : [root]),
      read: (path: string) => this.future.folder(path),
    };
    return findImports(tree, folders, new Reporter(new Source(this.newPath, '')));
  }

  private folderClause(request: Request, root: string | null): Clause | null {
    const origin = this.future.originOf(request);
    const path = typeof origin === 'string' ? this.pathTo(folderOf(origin), root) : null;
    return path === null ? null : { head: `from ${path} import`, entry: 'all' };
  }

  private clauseFor(request: Request, root: string | null, item: Import | FromImport): Clause {
    const file = this.future.originOf(request);
    const place = where(this.module, item.start);
    if (typeof file !== 'string') {
      throw new Refusal(`It would hide the library's \`${file?.name}\`, imported on ${place}.`);
    }
    const target = withoutExtension(file);
    const path = this.pathTo(target, root);
    if (path === null) {
      throw new Refusal(`No import can spell the way to ${baseName(file)}, as on ${place}.`);
    }
    if (request.wants === 'all') return { head: `from ${path} import`, entry: 'all' };
    if (request.wants === 'name') {
      return { head: `from ${path} import`, entry: aliased(request.name.text, request.as.text) };
    }

    const name = moduleNameOf(file);
    const known = this.nameFor(request, name);
    const isFromRoot = root !== null && pathFromRoot(root, target) !== null;
    if (isFromRoot && (item.kind === 'import' || folderOf(file) === root)) {
      return { head: 'import', entry: known === name ? path : aliased(path, known) };
    }
    const head = `from ${this.pathTo(folderOf(file), root)} import`;
    return { head, entry: aliased(name, known) };
  }

  private pathTo(target: string, root: string | null): string | null {
    const fromRoot = root === null || root === target ? null : pathFromRoot(root, target);
    const path = fromRoot ?? pathFromFile(this.newPath, target);
    return path && writePath(path);
  }

  /** For a module that is imported under its own name, the new one, if that differs. */
  private newNameOf(request: Request): string | null {
    const file = this.future.originOf(request);
    if (request.wants !== 'module' || typeof file !== 'string') return null;
    if (!request.isWildcard && request.as !== request.moduleName) return null;
    return moduleNameOf(file) === request.as.text ? null : moduleNameOf(file);
  }

  /** What the code will call a module: its new name if that is free, and otherwise the old. */
  private nameFor(request: Request & { as: Name }, name: string): string {
    const { module } = this;
    const old = request.as.text;
    if (this.newNameOf(request) === null || module.hasSyntaxErrors) return old;
    const analysis = this.future.project.analysis(module);
    const importsEnd = module.tree.body.findLast((n) => n.kind === 'import' || n.kind === 'from');
    const inCode = [...analysis.references].filter(([at]) => at.start >= (importsEnd?.end ?? 0));
    const uses = inCode.filter(([at, binding]) => at.text === old && binding.kind === 'module');
    const isTaken =
      this.newNames.has(name) ||
      module.find(name) !== undefined ||
      inCode.some(([at, { kind }]) => at.text === name && kind === 'library') ||
      uses.some(([at]) => (analysis.scopeAt(at.start).find(name)?.kind ?? 'library') !== 'library');
    if (isTaken) return old;
    this.newNames.add(name);
    for (const [span] of uses) this.renamedUses.push({ span, text: name });
    return name;
  }
}

function aliased(what: string, name: string): string {
  return what === name ? what : `(as ${what} ${name})`;
}
