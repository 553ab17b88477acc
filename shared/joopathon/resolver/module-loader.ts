import type { Libraries } from '../../project/libraries';
import { readModuleFolder, type ModuleFolder } from '../../project/module-files';
import { parse } from '../syntax/parser/parse';
import type { SyntaxTree } from '../syntax/tree';
import type { Source } from '../../text/source';
import { UnreadableFile, type SourceTree } from '../../text/source-tree';
import type { Namespace } from './symbols/bindings';
import { declareModule } from './declare/definitions';
import { findImports, type Folders, type Request } from './declare/import-paths';
import { bindImport } from './declare/imports';
import { librariesOf } from './libraries';
import { Module } from './symbols/module';
import type { ProgramBuilder } from './symbols/program-builder';

export interface LoaderOptions {
  readonly files: SourceTree;
  /** Of the project's own files. Those of a library start at its root, whatever this says. */
  readonly rootsOf: Folders['rootsOf'];
  /** Where a module's definitions are given their places. */
  readonly builder: () => ProgramBuilder;
  readonly parse?: (source: Source) => SyntaxTree;
  /** Told of each file that a module imports, or tries to. */
  readonly onImport?: (importer: string, imported: string) => void;
}

/** A module that waits for its imports. */
interface Pending {
  readonly module: Module;
  readonly requests: readonly Request[];
  next: number;
}

/** Reads and declares modules, each once and after those that it imports. */
export class ModuleLoader implements Folders {
  /** By path, in the order in which they start. */
  readonly modules = new Map<string, Module>();
  private readonly folders = new Map<string, ModuleFolder | null>();
  private readonly libraries = new Map<string, Libraries>();

  constructor(private readonly options: LoaderOptions) {}

  rootsOf(path: string): readonly string[] {
    const roots = this.options.rootsOf(path);
    const library = this.librariesOf(roots[0]).holding(path);
    return library === null ? roots : [library.root];
  }

  librariesOf(root: string): Libraries {
    const libraries = this.libraries.get(root) ?? librariesOf(root, this.options.files);
    this.libraries.set(root, libraries);
    return libraries;
  }

  readRoot(root: string): ModuleFolder | null {
    const own = this.read(root);
    const { named } = this.librariesOf(root);
    if (own === null || named.size === 0) return own;
    return { modules: own.modules, folders: new Map([...own.folders, ...named]) };
  }

  read(folder: string): ModuleFolder | null {
    if (!this.folders.has(folder)) {
      this.folders.set(folder, readModuleFolder(folder, this.options.files));
    }
    return this.folders.get(folder) ?? null;
  }

  /** To be called when files may have come or gone. */
  forgetFolders(): void {
    this.folders.clear();
    this.libraries.clear();
  }

  /** Throws `UnreadableFile` if the file is missing or is not text. */
  load(path: string): Module {
    let module = this.modules.get(path);
    if (module === undefined) {
      module = this.open(path);
      this.declare(module);
      this.modules.set(path, module);
    }
    return module;
  }

  /** Loads a module's imports and declares its names. A loop, as imports may chain far. */
  declare(first: Module): void {
    const waiting = new Map<string, Pending>();
    const stack: Pending[] = [];
    const enter = (module: Module): void => {
      const requests = findImports(module.tree, this, module.reporter);
      stack.push({ module, requests, next: 0 });
      waiting.set(module.source.path, stack[stack.length - 1]);
    };

    enter(first);
    for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
      const { module } = top;
      const request = top.requests.at(top.next);
      if (request === undefined) {
        declareModule(module, this.options.builder());
        waiting.delete(module.source.path);
        stack.pop();
        if (module !== first) this.modules.set(module.source.path, module);
        continue;
      }

      const { origin } = request;
      let from: Namespace | null = typeof origin === 'string' ? null : origin;
      if (typeof origin === 'string') {
        this.options.onImport?.(module.source.path, origin);
        from = this.modules.get(origin) ?? null;
        const cycleStart = waiting.get(origin);
        if (cycleStart !== undefined) {
          reportCycle(stack.slice(stack.indexOf(cycleStart)));
        } else if (from === null) {
          const opened = this.openImport(origin, module, request);
          if (opened !== null) {
            enter(opened);
            continue;
          }
        }
      }
      bindImport(module, request, from);
      top.next++;
    }
  }

  private open(path: string): Module {
    const source = this.options.files.read(path);
    if (source === null) throw new UnreadableFile(`there is no file ${path}`);
    const module = new Module((this.options.parse ?? parse)(source));
    module.library = this.librariesOf(this.options.rootsOf(path)[0]).labelOf(path);
    return module;
  }

  private openImport(path: string, importer: Module, request: Request): Module | null {
    try {
      return this.open(path);
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      importer.reporter.error(request.place, `this module cannot be read: ${error.message}`);
      return null;
    }
  }
}

const MOST_CYCLE_PLACES = 5;

/** Each module of the cycle imports the next, and the last one the first. */
function reportCycle(cycle: readonly Pending[]): void {
  const { module, requests, next } = cycle[cycle.length - 1];
  const { place } = requests[next];
  if (cycle.length === 1) {
    module.reporter.error(place, `import cycle: \`${module.name}\` imports itself`, {
      hint: 'remove this import; if it means a library module, rename this file',
    });
    return;
  }
  const names = cycle.map((pending) => pending.module.name);
  module.reporter.error(place, `import cycle: ${[...names, names[0]].join(' → ')}`, {
    hint: 'move what they share into a module of its own, and import that from each',
    related: cycle.slice(0, Math.min(cycle.length - 1, MOST_CYCLE_PLACES)).map((pending, at) => ({
      source: pending.module.source,
      span: pending.requests[pending.next].place,
      message: `\`${names[at]}\` imports \`${names[at + 1]}\` here`,
    })),
  });
}
