/** Where Python and Joopathon have different names for one thing. */

/** Python's name, then ours. */
type Renamings = ReadonlyMap<string, string>;

export const RENAMED_BUILT_INS: Renamings = new Map([
  ['any', 'some'],
  ['all', 'every'],
  ['set', 'hashset'],
  ['dict', 'todict'],
  ['tuple', 'totuple'],
]);

export const RENAMED_SYSTEM_METHODS: Renamings = new Map([
  ['__truediv__', '__div__'],
  ['__rtruediv__', '__rdiv__'],
  ['__floordiv__', '__idiv__'],
]);

/** The built-ins that work on pairs and on quoted code, of which Python has neither. */
export const PAIR_FUNCTIONS = /^(c[ad]+r|compile|cons|crpath|rplac[ad])$/;

export function pythonNameOf(ours: string, renamings: Renamings): string | undefined {
  for (const [python, name] of renamings) if (name === ours) return python;
  return undefined;
}
