import { BUILT_IN_FUNCTIONS, EXCEPTIONS } from './built-ins';
import { MODULE_ROWS, type ModuleName } from './modules';
import { Signature, type Row } from './signature';

export class LibraryEntry extends Signature {
  /** What a Library node holds. */
  readonly number: number;
  readonly kind: 'function' | 'constant' | 'class';

  constructor(
    [number, usage, help]: Row,
    /** Null for a built-in. */
    readonly module: ModuleName | null,
    /** The name of an exception's base class, or null for the root. */
    readonly base?: string | null,
  ) {
    super(usage, help);
    this.number = number;
    this.kind = base !== undefined ? 'class' : usage[0] === '(' ? 'function' : 'constant';
  }
}

type Scope = ReadonlyMap<string, LibraryEntry>;

function scopeOf(entries: readonly LibraryEntry[]): Scope {
  return new Map(entries.map((entry) => [entry.name, entry]));
}

/** The functions and exception classes that need no import. */
export const BUILT_INS: Scope = scopeOf([
  ...BUILT_IN_FUNCTIONS.map((row) => new LibraryEntry(row, null)),
  ...EXCEPTIONS.map(
    ([number, name, help, base]) =>
      new LibraryEntry([number, `(${name} [message])`, help], null, base),
  ),
]);

export const LIBRARY_MODULES: ReadonlyMap<string, Scope> = new Map(
  (Object.keys(MODULE_ROWS) as ModuleName[]).map((module) => {
    const rows: readonly Row[] = MODULE_ROWS[module];
    return [module, scopeOf(rows.map((row) => new LibraryEntry(row, module)))];
  }),
);

/** Every entry, by its number. */
export const LIBRARY: ReadonlyMap<number, LibraryEntry> = new Map(
  [BUILT_INS, ...LIBRARY_MODULES.values()]
    .flatMap((scope) => [...scope.values()])
    .map((entry) => [entry.number, entry]),
);
