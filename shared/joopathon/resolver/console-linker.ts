import type { Program } from '../code/program';
import { joinPath } from '../../project/paths';
import { findProjectRoot } from '../../project/root';
import { parse } from '../syntax/parser/parse';
import { hasErrors, type Diagnostic } from '../../text/diagnostic';
import { Source } from '../../text/source';
import { textIn, UnreadableFile, type SourceTree } from '../../text/source-tree';
import type { Binding } from './symbols/bindings';
import { compileModule } from './resolve/module-code';
import { unitOf } from './symbols/scope';
import { Module } from './symbols/module';
import { moduleDiagnostics } from './module-diagnostics';
import { ModuleLoader } from './module-loader';
import { ProgramBuilder } from './symbols/program-builder';
import { parseEntry, type TypedEntry } from './typed-entry';

export interface Entered {
  /**
   * The functions to run, in order: the start-up code of newly imported modules, then the entry's
   * own, which returns its value or null. Empty if there are errors; nothing has changed then.
   */
  readonly startups: readonly number[];
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Grows one program entry by entry. Whatever an entry defines is held in a variable, which a later
 * definition of the same name takes over, so older code uses the newer definition.
 */
export class ConsoleLinker {
  private readonly builder = ProgramBuilder.empty();
  private readonly loader: ModuleLoader;
  private readonly path: string;
  private readonly bindings = new Map<string, Binding>();
  private readonly loaded = new Map<string, Source>();
  private root: string;

  /** `folder` is where the console stands, for its imports. */
  constructor(
    private readonly files: SourceTree,
    folder: string,
  ) {
    this.path = joinPath(folder, '<console>');
    this.root = findProjectRoot(this.path, files);
    this.loader = new ModuleLoader({
      files,
      rootsOf: () => [this.root],
      builder: () => this.builder,
    });
  }

  get program(): Program {
    return this.builder.program;
  }

  /** What the entries so far have defined or imported. */
  get names(): ReadonlyMap<string, Binding> {
    return this.bindings;
  }

  /** The files that were loaded, and the modules that the names lead to. */
  sources(): Source[] {
    const modules = new Set(this.loader.modules.values());
    const follow = (binding: Binding): void => {
      const module = binding.kind === 'module' ? binding : 'module' in binding && binding.module;
      if (module instanceof Module && module.earlier === null) modules.add(module);
    };
    this.bindings.forEach(follow);
    for (const module of modules) module.references.forEach(follow);
    return [...this.loaded.values(), ...Array.from(modules, ({ source }) => source)];
  }

  /** If it imports, and an imported module has changed, all start afresh. */
  enter(text: string): Entered {
    const entry = parseEntry(new Source(this.path, text));
    const imports = entry.tree.body.some(({ kind }) => kind === 'import' || kind === 'from');
    if (imports) this.forgetModulesIfChanged();
    return this.add(entry);
  }

  /**
   * Takes a whole file as an entry, its private names and imports too; `__main__` is not called.
   * If an imported module has changed, all start afresh. Throws `UnreadableFile`.
   */
  load(path: string): Entered {
    const source = this.files.read(path);
    if (source === null) throw new UnreadableFile(`there is no file ${path}`);
    this.forgetModulesIfChanged();
    const previousRoot = this.root;
    this.root = findProjectRoot(path, this.files);
    const entered = this.add({ tree: parse(source), result: null });
    if (entered.startups.length === 0) this.root = previousRoot;
    else this.loaded.set(path, source);
    return entered;
  }

  /** Forgets the modules of start-up code that did not finish, so that an import tries them again. */
  abandon(startups: readonly number[]): void {
    for (const startup of startups) {
      this.loader.modules.delete(this.program.functions[startup].source!.path);
    }
  }

  private forgetModulesIfChanged(): void {
    const { modules } = this.loader;
    const hasChanged = ({ source }: Module): boolean =>
      textIn(this.files, source.path) !== source.text;
    if ([...modules.values()].some(hasChanged)) modules.clear();
  }

  private add({ tree, result }: TypedEntry): Entered {
    const undo = this.builder.checkpoint();
    const knownCount = this.loader.modules.size;
    const entry = new Module(tree, this.bindings);
    this.loader.forgetFolders();
    this.loader.declare(entry);

    const imported = [...this.loader.modules.values()].slice(knownCount);
    const startups: number[] = [];
    const diagnostics = [...imported, entry].flatMap((module) => {
      const unit = unitOf(module, this.builder);
      startups.push(compileModule(unit, module === entry ? result : null).index);
      return moduleDiagnostics(module, unit.reporter.diagnostics);
    });

    if (hasErrors(diagnostics)) {
      undo();
      for (const { source } of imported) this.loader.modules.delete(source.path);
      // A library that is at fault may be why an import failed.
      const hasFailedImport = [...imported, entry].some(({ imports, hasLostWildcard }) => {
        return hasLostWildcard || [...imports.values()].some((to) => to.binding.kind === 'lost');
      });
      const causes = hasFailedImport ? this.loader.librariesOf(this.root).diagnostics : [];
      return { startups: [], diagnostics: [...causes, ...diagnostics] };
    }
    for (const [name, binding] of entry.wildcards) this.bindings.set(name, binding);
    for (const [name, { binding }] of entry.imports) this.bindings.set(name, binding);
    for (const [name, definition] of entry.definitions) this.bindings.set(name, definition);
    return { startups, diagnostics };
  }
}
