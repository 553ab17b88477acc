/** Arranges the arguments of a library call ahead of the run, for either kind of generated code. */
import { spellingsOf, type Keyword } from './calls';
import { Raised } from './exceptions';
import { arrangeArguments, takesAsGiven, type Gatherer } from './library-arguments';
import type { LibraryEntry } from './library-entry';
import { toStr } from './strings';
import { Dict } from './tables';

/** Past this the runtime spreads them, and so reports too many as the machine does. */
const MOST_DIRECT_ARGUMENTS = 100;

/** The code of each argument as the implementation takes it; null if the call would fail. */
export function arranged(
  entry: LibraryEntry,
  args: readonly string[],
  keywords: readonly Keyword[],
  w: { use(value: unknown): string },
): readonly string[] | null {
  if (args.length > MOST_DIRECT_ARGUMENTS) return null;
  if (keywords.length === 0 && takesAsGiven(entry, args.length)) return args;
  const gather: Gatherer<string> = {
    list: (items) => `[${items.join(', ')}]`,
    dict(spellings, values) {
      const pairs = spellings.map((spelling, at) => `${w.use(toStr(spelling))}, ${values[at]}`);
      return `${w.use(Dict.of)}([${pairs.join(', ')}])`;
    },
  };
  try {
    return arrangeArguments(entry, args, spellingsOf(keywords), gather).map(String);
  } catch (thrown) {
    if (thrown instanceof Raised) return null;
    throw thrown;
  }
}
