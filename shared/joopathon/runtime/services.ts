import type { Source } from '../../text/source';
import type { Addition, Program } from '../code/program';
import type { LibraryEntry } from './library-entry';
import type { LibraryType } from './library-type';
import type { Value } from './values';

/** What the runtime is given, so that it need know neither the library nor the resolver. */
export interface Services {
  /** The name is one from a program's `library` table. */
  entryNamed(qualifiedName: string): LibraryEntry;
  libraryTypeOf(value: Value): LibraryType | null;
  /** Adds a function of no parameters that returns an expression, which sees only the built-ins. */
  linkExpression(program: Program, source: Source): Addition;
}
