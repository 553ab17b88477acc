import { BUILT_IN_FUNCTIONS, EXCEPTIONS } from './built-ins';
import { MODULE_ROWS, type ModuleName } from './modules';
import { parseSignature, type Row, type Signature } from './signature';

export interface LibraryEntry extends Signature {
  /** What a Library node holds. */
  readonly number: number;
  readonly kind: 'function' | 'constant' | 'class';
  /** Null for a built-in. */
  readonly module: ModuleName | null;
  /** The name of an exception's base class. */
  readonly base: string | null;
}

type Scope = ReadonlyMap<string, LibraryEntry>;

function entryOf([number, usage, help]: Row, module: ModuleName | null): LibraryEntry {
  const kind = usage.startsWith('(') ? 'function' : 'constant';
  return { ...parseSignature(usage, help), number, kind, module, base: null };
}

function scopeOf(entries: readonly LibraryEntry[]): Scope {
  return new Map(entries.map((entry) => [entry.name, entry]));
}

/** The functions and exception classes that need no import. */
export const BUILT_INS: Scope = scopeOf([
  ...BUILT_IN_FUNCTIONS.map((row) => entryOf(row, null)),
  ...EXCEPTIONS.map(([number, name, help, base]): LibraryEntry => {
    return { ...entryOf([number, `(${name} [message])`, help], null), kind: 'class', base };
  }),
]);

export const LIBRARY_MODULES: ReadonlyMap<string, Scope> = new Map(
  (Object.keys(MODULE_ROWS) as ModuleName[]).map((module) => {
    const rows: readonly Row[] = MODULE_ROWS[module];
    return [module, scopeOf(rows.map((row) => entryOf(row, module)))];
  }),
);

/** Every entry, by its number. */
export const LIBRARY: ReadonlyMap<number, LibraryEntry> = new Map(
  [BUILT_INS, ...LIBRARY_MODULES.values()]
    .flatMap((scope) => [...scope.values()])
    .map((entry) => [entry.number, entry]),
);
