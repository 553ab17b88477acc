/** What the runtime needs of the layers above it. */
import loadLinker from 'lazy:../resolver/link-expression';
import type { Program } from '../code/program';
import { libraryTypeOf } from '../library/built-ins';
import { findEntry } from '../library/library';
import { LibraryUsage } from '../library/usage';
import type * as Linker from '../resolver/link-expression';
import type { Services } from '../runtime/services';

export const SERVICES: Services = {
  entryNamed: (qualifiedName) => findEntry(qualifiedName, true)!,
  libraryTypeOf,
  // A distribution carries the parser and the resolver only if its program uses `compile`.
  linkExpression: (program, source) =>
    (loadLinker() as typeof Linker).linkExpression(program, source),
};

/** The files behind `lazy:` that a run of the program may load, less their extensions. */
export function lazyPartsOf(program: Program): string[] {
  const { modules, usesCompile } = new LibraryUsage(program);
  const names = Array.from(modules, ({ name }) => name);
  return ['deflate', ...names, ...(usesCompile ? ['link-expression'] : [])];
}
