/** What a program needs of a distribution's runtime, which is cut to fit. */
import type { Program } from '../joopathon/code/program';
import { BUILT_INS } from '../joopathon/library/built-ins';
import { LibraryUsage } from '../joopathon/library/usage';
import { lazyPartsOf } from '../joopathon/loader/services';

export interface RuntimeNeeds {
  /** The files that are loaded only when needed, less their extensions. */
  readonly parts: readonly string[];
  /** The names that no row within the program's reach has, be it a function's or a method's. */
  readonly unusedRows?: readonly string[];
}

export function runtimeNeedsOf(program: Program): RuntimeNeeds {
  return { parts: lazyPartsOf(program), unusedRows: unusedRowsOf(new LibraryUsage(program)) };
}

function unusedRowsOf(usage: LibraryUsage): string[] {
  const ofModules = [...usage.modules].flatMap((module) => module.entries.all);
  // The run finds a module's types through these, since an operator on one may give another.
  const givingTypes = ofModules.filter(({ returns }) =>
    returns.some((result) => typeof result === 'object'),
  );
  const used = new Set(
    [...usage.entries, ...usage.members, ...givingTypes].map(({ name }) => name),
  );
  return [...BUILT_INS.all, ...ofModules].map(({ name }) => name).filter((name) => !used.has(name));
}
