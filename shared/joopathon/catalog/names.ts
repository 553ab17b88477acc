/**
 * The members and keyword arguments that the library knows. Byte code stores a name as its place
 * in this list, so add to the end and never reorder.
 */
const LIBRARY_NAMES = `
  __init__ __str__ __eq__ __lt__ __len__ __call__ __add__ __sub__ __mul__ __div__
  __getitem__ __setitem__ __contains__
  message cause name value key reverse indent
  capitalize center count endswith find index isalnum isalpha isdigit islower isspace isupper
  join ljust lower lstrip replace rfind rjust rstrip split splitlines startswith strip title
  upper zfill append clear copy extend insert pop remove sort get items keys setdefault update
  values discard`
  .trim()
  .split(/\s+/);

/** A program's own names are numbered from here, which leaves the library room to grow. */
export const FIRST_PROGRAM_NAME = 256;

/** What every program's `names` starts with. The unused numbers hold the empty string. */
export function reservedNames(): string[] {
  return Array.from({ length: FIRST_PROGRAM_NAME }, (_, number) => LIBRARY_NAMES[number] ?? '');
}

/** The number of one of the library's names, or -1. */
export function libraryName(name: string): number {
  return LIBRARY_NAMES.indexOf(name);
}
