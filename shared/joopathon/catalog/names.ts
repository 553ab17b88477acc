import { SYSTEM_METHODS } from './system-methods';

/** The system methods have numbers of their own, below and far above those of the list. */
const FIRST_LISTED_NAME = 13;

/**
 * Byte code stores each of these as its place in the list, so the list never changes. The library
 * finds its members and keyword arguments by their spelling, and needs no number for a new one.
 */
const LIBRARY_NAMES = `
  message cause name value key reverse indent
  capitalize center count endswith find index isalnum isalpha isdigit islower isspace isupper
  join ljust lower lstrip replace rfind rjust rstrip split splitlines startswith strip title
  upper zfill append clear copy extend insert pop remove sort get items keys setdefault update
  values discard`
  .trim()
  .split(/\s+/);

/** A program's own names are numbered from here. */
export const FIRST_PROGRAM_NAME = 256;

const RESERVED_NAMES = new Array<string>(FIRST_PROGRAM_NAME).fill('');
LIBRARY_NAMES.forEach((name, at) => (RESERVED_NAMES[FIRST_LISTED_NAME + at] = name));
for (const { name, number } of SYSTEM_METHODS.values()) RESERVED_NAMES[number] = name;

/** What every program's `names` starts with. The unused numbers hold the empty string. */
export function reservedNames(): string[] {
  return RESERVED_NAMES.slice();
}

/** The number of a reserved name, or -1. */
export function libraryName(name: string): number {
  return RESERVED_NAMES.indexOf(name);
}
