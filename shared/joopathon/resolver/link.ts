/**
 * Turns source files into a `Program`, in two steps. *Declaring* a module binds its imports and
 * makes a binding for each definition and member. *Compiling* it then resolves the names in its
 * code, checks each use, and builds the code tree.
 */
import type { CodeNode, Program } from '../code/program';
import { findProjectRoot } from '../../project/root';
import { errorsAmong, hasErrors, type Diagnostic } from '../../text/diagnostic';
import type { Source, Span } from '../../text/source';
import type { SourceTree } from '../../text/source-tree';
import type { Definition } from './symbols/bindings';
import { compileModule } from './resolve/module-code';
import { leafOf } from './resolve/names';
import { unitOf, type Scope } from './symbols/scope';
import type { Module } from './symbols/module';
import { moduleDiagnostics } from './module-diagnostics';
import { ModuleLoader } from './module-loader';
import { NO_OPERANDS, ProgramBuilder } from './symbols/program-builder';

export interface Linked {
  /** Null if there are errors. */
  readonly program: Program | null;
  readonly diagnostics: readonly Diagnostic[];
  /** In the order in which they start. */
  readonly modules: readonly Module[];
  /** What each function sees, by its index. */
  readonly scopes: ReadonlyMap<number, Scope>;
}

export interface LinkOptions {
  /** Where imports start, if not at the root of the entry's own project. */
  readonly root?: string;
}

/** Throws `UnreadableFile` if the entry itself is missing or is not text. */
export function link(entry: string, files: SourceTree, options: LinkOptions = {}): Linked {
  const builder = ProgramBuilder.empty();
  const roots = [options.root ?? findProjectRoot(entry, files)];
  const loader = new ModuleLoader({ files, rootsOf: () => roots, builder: () => builder });
  const libraries = loader.librariesOf(roots[0]);
  if (libraries.diagnostics.length > 0) {
    return { program: null, diagnostics: libraries.diagnostics, modules: [], scopes: new Map() };
  }
  const main = loader.load(entry).definitions.get('__main__');

  const modules = [...loader.modules.values()];
  const scopes: Scope[] = [];
  const diagnostics = modules.flatMap((module) => {
    const unit = { ...unitOf(module, builder), scopes };
    compileModule(unit);
    const found = moduleDiagnostics(module, unit.reporter.diagnostics);
    return libraries.holding(module.source.path) === null ? found : errorsAmong(found);
  });
  const program = hasErrors(diagnostics)
    ? null
    : builder.finish(main?.kind === 'function' ? nodeOf(main, builder) : null);
  return { program, diagnostics, modules, scopes: new Map(scopes.map((s) => [s.index, s])) };
}

export interface ModuleFunction {
  readonly module: string;
  readonly name: string;
  readonly source: Source;
  /** Its name where it is defined. */
  readonly span: Span;
  /** Into the program's `functions`: the code as written, without its decorators. */
  readonly index: number;
  /** Yields it once its module has started: a Function node, or a Global one if it is decorated. */
  readonly node: CodeNode;
}

/** The functions of every module of a program that linked, in order. */
export function listModuleFunctions({ program, modules }: Linked): ModuleFunction[] {
  if (program === null) return [];
  return modules.flatMap(({ name: module, source, declared }) =>
    declared
      .filter((definition) => definition.kind === 'function')
      .map((definition) => {
        const { name, at: span, index } = definition;
        const node = nodeOf(definition, ProgramBuilder.of(program));
        return { module, name, source, span, index, node };
      }),
  );
}

function nodeOf(definition: Definition, builder: ProgramBuilder): CodeNode {
  const [op, index] = leafOf(definition);
  return builder.node(op, definition.at, NO_OPERANDS, index);
}
