import { BUILT_INS } from '../../library/built-ins';
import { isLibraryModule, libraryModuleNames } from '../../library/library';
import type { LibraryEntry, ResultKind } from '../../runtime/library-entry';
import { constant } from '../../runtime/rows';
import type { Library, LibraryMember, LibraryModule } from './bindings';

const libraryBindings = new Map<LibraryEntry, Library>();

export function libraryBinding(entry: LibraryEntry): Library {
  let binding = libraryBindings.get(entry);
  if (binding === undefined) {
    binding = { kind: 'library', name: entry.name, entry };
    libraryBindings.set(entry, binding);
  }
  return binding;
}

export function findBuiltIn(name: string): Library | undefined {
  const entry = BUILT_INS.find(name);
  return entry && libraryBinding(entry);
}

const moduleBindings = new Map<string, LibraryModule>();

/** The module itself is not loaded until one of its names is looked for. */
export function findLibraryModule(name: string): LibraryModule | undefined {
  if (!isLibraryModule(name)) return undefined;
  if (!moduleBindings.has(name)) moduleBindings.set(name, { kind: 'library-module', name });
  return moduleBindings.get(name);
}

export function allLibraryModules(): LibraryModule[] {
  return libraryModuleNames().map((name) => findLibraryModule(name)!);
}

const memberBindings = new Map<LibraryEntry, LibraryMember>();

export function libraryMember(entry: LibraryEntry): LibraryMember {
  if (!memberBindings.has(entry)) {
    memberBindings.set(entry, { kind: 'library-member', name: entry.name, entry });
  }
  return memberBindings.get(entry)!;
}

/** Describes a field that the runtime keeps by itself. */
export function libraryField(name: string, type: ResultKind, help: string): LibraryMember {
  return libraryMember(constant(name, type, help, null));
}

export const EXCEPTION_FIELDS: ReadonlyMap<string, LibraryMember> = new Map([
  ['message', libraryField('message', 'str', 'What went wrong, as text.')],
  ['cause', libraryField('cause', 'any', 'The exception that this one was raised from, or null.')],
]);
