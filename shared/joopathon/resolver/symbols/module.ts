import { moduleNameOf } from '../../../project/module-files';
import { hyphenated } from '../../catalog/spelling';
import type { Name, SyntaxTree } from '../../syntax/tree';
import { hasErrors } from '../../../text/diagnostic';
import type { Source } from '../../../text/source';
import type { Binding, ClassBinding, Definition } from './bindings';
import { Reporter } from './reporter';

export interface Imported {
  /** The name that this module knows it by. */
  readonly at: Name;
  readonly binding: Binding;
}

/** One file's names: all that other modules, and the code inside it, can know of it. */
export class Module {
  readonly kind = 'module';
  readonly name: string;
  readonly source: Source;
  readonly hasSyntaxErrors: boolean;

  readonly definitions = new Map<string, Definition>();
  readonly imports = new Map<string, Imported>();
  /** What `from … import all` brought. */
  readonly wildcards = new Map<string, Binding>();
  /** An `all` failed, so any name might have come from it. */
  hasLostWildcard = false;
  /** The label of the library that it belongs to, or null for one of the project's own. */
  library: string | null = null;

  /** In source order, with those that `definitions` lacks as their name was taken or missing. */
  readonly declared: Definition[] = [];
  /** The meaning of each name in the imports and in the classes' headers. */
  readonly references = new Map<Name, Binding>();
  /** What is wrong outside the code of its functions. */
  readonly reporter: Reporter;

  constructor(
    readonly tree: SyntaxTree,
    /** For an entry in the console, the names that earlier entries left. */
    readonly earlier: ReadonlyMap<string, Binding> | null = null,
  ) {
    this.source = tree.source;
    this.name = moduleNameOf(tree.source.path);
    this.hasSyntaxErrors = hasErrors(tree.diagnostics);
    this.reporter = new Reporter(tree.source);
  }

  get classes(): ClassBinding[] {
    return this.declared.filter((definition) => definition.kind === 'class');
  }

  find(name: string): Binding | undefined {
    return (
      this.definitions.get(name) ??
      this.imports.get(name)?.binding ??
      this.wildcards.get(name) ??
      this.earlier?.get(name) ??
      this.findRespelled(name)
    );
  }

  /** What `import all` brings from the library answers to its spelling with underscores too. */
  private findRespelled(name: string): Binding | undefined {
    const spelling = hyphenated(name);
    const binding = this.wildcards.get(spelling) ?? this.earlier?.get(spelling);
    return binding?.kind === 'library' && binding.name === spelling ? binding : undefined;
  }

  /** All that `find` finds, by name. */
  visible(): Map<string, Binding> {
    const names = new Map([...(this.earlier ?? []), ...this.wildcards]);
    for (const [name, { binding }] of this.imports) names.set(name, binding);
    for (const [name, definition] of this.definitions) names.set(name, definition);
    return names;
  }

  /** The console's entries count as one module. */
  owns(definition: Definition): boolean {
    return definition.module === this || definition.module.earlier !== null;
  }
}
