/** Every name of the library, with the members of every type that a program can come by. */
import { BUILT_IN_TYPES } from '../../../../shared/joopathon/library/built-ins';
import { allEntries } from '../../../../shared/joopathon/library/library';
import type { LibraryEntry } from '../../../../shared/joopathon/runtime/library-entry';
import { SORTS, type Sort } from './author';

export interface Callable {
  /** As in `math.sqrt`, `str.split` or `len`. */
  readonly title: string;
  readonly entry: LibraryEntry;
  /** The module or the type that has it. */
  readonly home: string | null;
  /** For a member: a sort of value, a call that gives the object, or the class itself. */
  readonly holder?: { sort: Sort } | { madeBy: Callable } | { type: Callable };
}

function membersOf(home: string, entries: LibraryEntry[], holder: Callable['holder']): Callable[] {
  return entries.map((entry) => ({ title: `${home}.${entry.name}`, entry, home, holder }));
}

function findCallables(): Callable[] {
  // `yield` has a row, but is a form.
  const entries = allEntries().filter(({ qualifiedName }) => qualifiedName !== 'yield');
  const found: Callable[] = entries.map((entry) => ({
    title: entry.qualifiedName,
    entry,
    home: entry.module,
  }));
  const types = new Set();
  for (const sort of SORTS.filter((each) => each in BUILT_IN_TYPES)) {
    types.add(BUILT_IN_TYPES[sort]);
    found.push(...membersOf(sort, BUILT_IN_TYPES[sort].members.all, { sort }));
  }
  // The list grows meanwhile, as a member may give an object of yet another type.
  for (const callable of found) {
    for (const type of callable.entry.returns) {
      if (typeof type === 'string') continue;
      if (callable.entry.kind === 'class') {
        found.push(...membersOf(type.name, type.classMembers.all, { type: callable }));
      }
      if (!types.has(type))
        found.push(...membersOf(type.name, type.members.all, { madeBy: callable }));
      types.add(type);
    }
  }
  return found;
}

export const CALLABLES = findCallables();
