/**
 * Python's names, as Joopathon may spell them. The names that the converter makes up have a hyphen,
 * and so can meet none of Python's.
 */
import { pythonNameOf, RENAMED_SYSTEM_METHODS } from '../../catalog/python-names';
import { SYSTEM_METHODS } from '../../catalog/system-methods';
import { isReserved } from '../../syntax/lexer/keywords';
import { isName } from '../../syntax/lexer/words';
import type { PythonModule } from '../model/modules';
import type { Program } from '../model/program';
import type { Variable } from '../model/scopes';
import { twinOf } from '../model/twins';

export function systemMethodFor(name: string): string | null {
  const twin = RENAMED_SYSTEM_METHODS.get(name);
  if (twin !== undefined) return twin;
  return SYSTEM_METHODS.has(name) && !pythonNameOf(name, RENAMED_SYSTEM_METHODS) ? name : null;
}

export class Names {
  /** Those that would hide something which the converted code needs. They are found as it is written. */
  readonly hiding = {
    variables: new Set<string>(),
    globals: new Set<string>(),
    members: new Set<string>(),
  };
  /** For a module that shares a file, all those of the file, in its order. */
  private readonly merged = new Map<string, readonly PythonModule[]>();
  /** Whether a class's own `add` is called `insert`, so that one call serves it and a hashset. */
  readonly addIsInsert: boolean;

  constructor(private readonly program: Program) {
    const models = [...program.classes.values()];
    const adders = models.filter((model) => model.has('add'));
    this.addIsInsert =
      adders.length === 0 || (program.usesSets && !adders.some((model) => model.has('insert')));
    for (const name of ['message', 'cause']) {
      if (models.some((model) => model.isException && model.has(name)))
        this.hiding.members.add(name);
    }
  }

  get renamedCount(): number {
    return Object.values(this.hiding).reduce((count, names) => count + names.size, 0);
  }

  local(name: string): string {
    return this.hiding.variables.has(name) ? this.unused(`${name}_`) : this.legal(name);
  }

  global(name: string): string {
    return this.hiding.globals.has(name) ? `${this.legal(name)}-global` : this.local(name);
  }

  member(name: string): string {
    if (name === 'add' && this.addIsInsert) return 'insert';
    if (this.hiding.members.has(name)) return this.unused(`${name}_`);
    return systemMethodFor(name) ?? this.legal(name);
  }

  merge(modules: readonly PythonModule[]): void {
    for (const module of modules) {
      this.merged.set(module.name, modules);
      for (const name of this.program.scopeOf(module).variables.keys()) {
        if (twinOf(name) !== null) this.hiding.globals.add(name);
      }
    }
  }

  /** The modules of one file. */
  fileOf(module: PythonModule): readonly PythonModule[] {
    return this.merged.get(module.name) ?? [module];
  }

  /** A module's own variable, which gives way if an earlier module of its file has one of that name. */
  moduleVariable(variable: Variable): string {
    const { program } = this;
    const spelling = this.global(variable.name);
    if (this.merged.size === 0) return spelling;
    const home = program.moduleOf(variable.scope);
    const file = this.fileOf(home);
    const holder = file.findIndex((module) =>
      program
        .scopeOf(module)
        .variables.get(variable.name)
        ?.bindings.some(({ by }) => by.kind !== 'import'),
    );
    return holder < 0 || file[holder] === home ? spelling : `${spelling}-${file.indexOf(home) + 1}`;
  }

  /** The path of a module's file, as its parts. */
  modulePath(given: string): string[] {
    const entry = this.program.entry?.name;
    const names = this.merged.get(given)?.map(({ name }) => name) ?? [given];
    if (entry !== undefined && names.includes(entry)) return ['main'];
    const [name] = names;
    return name
      .split('.')
      .map((part, at) => (at === 0 && part === 'main' && entry ? 'main_' : this.legal(part)));
  }

  legal(name: string): string {
    if (isReserved(name)) return this.unused(`${name}_`);
    if (isName(name) && !name.startsWith('__')) return name;
    const core = name.replace(/^_+|(?<=^__.*)__$/g, '').replace(/[^\p{L}\p{Nd}\p{M}_]/gu, '_');
    return this.unused(/^\p{L}/u.test(core) ? `_${core}` : `_unused${core}`, name);
  }

  private readonly owners = new Map<string, string>();

  /** The spelling, or a longer one if the program has it, or another name has been given it. */
  private unused(spelling: string, owner = spelling): string {
    if (this.program.words.has(spelling) || (this.owners.get(spelling) ?? owner) !== owner) {
      return this.unused(`${spelling}_`, owner);
    }
    this.owners.set(spelling, owner);
    return spelling;
  }
}
