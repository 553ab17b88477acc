/** How much of the library a program can reach. */
import type { Program } from '../code/program';
import type { LibraryEntry } from '../runtime/library-entry';
import type { LibraryType } from '../runtime/library-type';
import { STOP_ITERATION_DETAILS } from '../runtime/stop-iteration';
import { BUILT_IN_TYPES, BUILT_INS } from './built-ins';
import { findEntry, libraryModule, type LibraryModule } from './library';
import { ROWS_THAT_WRITE } from './streams/destination';

export class LibraryUsage {
  /** Those that the program names, and those that their Joopathon code does. */
  readonly modules = new Set<LibraryModule>();
  /** The built-in types, and each that some row within reach gives as its result. */
  readonly types = new Set<LibraryType>();
  private readonly named = new Set<string>();

  constructor({ library, names }: Pick<Program, 'library' | 'names'>) {
    for (const type of Object.values(BUILT_IN_TYPES)) this.addType(type);
    for (const name of library) this.addName(name);
    // Every member called `value` may then be anything, so only what can meet one pays for it.
    const mayStop = this.named.has('next') || names.includes('send') || names.includes('throw');
    if (mayStop) this.addType(STOP_ITERATION_DETAILS);
  }

  /** What the program and its Joopathon modules name. With `compile`, that is every built-in. */
  get entries(): LibraryEntry[] {
    return [...this.named].map((name) => findEntry(name, true)!);
  }

  /** The members of all the types, with those of their classes. */
  get members(): LibraryEntry[] {
    return [...this.types].flatMap((type) => [...type.members.all, ...type.classMembers.all]);
  }

  /** The program's methods that native code calls by their spelling. */
  get calledMethods(): string[] {
    return ROWS_THAT_WRITE.some((row) => this.named.has(row)) ? ['write'] : [];
  }

  get usesCompile(): boolean {
    return this.named.has('compile');
  }

  private addName(name: string): void {
    if (this.named.has(name)) return;
    this.named.add(name);
    const entry = findEntry(name, true)!;
    if (entry.module === null) this.addTypesOf(entry);
    else this.addModule(libraryModule(entry.module));
    if (name === 'compile') for (const each of BUILT_INS.all) this.addName(each.name);
  }

  /** All of a module counts, since an operator on one of its types may give another. */
  private addModule(module: LibraryModule): void {
    if (this.modules.has(module)) return;
    this.modules.add(module);
    for (const entry of [...module.entries.all, ...module.internal.all]) this.addTypesOf(entry);
    for (const name of module.code?.library ?? []) this.addName(name);
  }

  private addTypesOf({ returns, definition }: LibraryEntry): void {
    // A class that is written in Joopathon becomes one of the program's own.
    if (definition.kind === 'compiled') return;
    if (definition.kind === 'exception' && definition.type.details) {
      this.addType(definition.type.details);
    }
    for (const result of returns) if (typeof result === 'object') this.addType(result);
  }

  private addType(type: LibraryType): void {
    if (this.types.has(type)) return;
    this.types.add(type);
    for (const member of [...type.members.all, ...type.classMembers.all]) this.addTypesOf(member);
  }
}
