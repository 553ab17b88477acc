import { BUILT_INS, LIBRARY_MODULES, type LibraryEntry } from '../catalog/library';
import { Signature } from '../catalog/signature';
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
  const entry = BUILT_INS.get(name);
  return entry && libraryBinding(entry);
}

export const LIBRARY_MODULE_BINDINGS: ReadonlyMap<string, LibraryModule> = new Map(
  [...LIBRARY_MODULES.keys()].map((name) => [name, { kind: 'library-module', name }]),
);

export function libraryField(name: string, help: string): LibraryMember {
  return { kind: 'library-member', name, signature: new Signature(name, help) };
}

export const EXCEPTION_FIELDS: ReadonlyMap<string, LibraryMember> = new Map([
  ['message', libraryField('message', 'What went wrong, as text.')],
  ['cause', libraryField('cause', 'The exception that this one was raised from, or null.')],
]);
