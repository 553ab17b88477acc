const WORD = /(?:"[^"]*"?|'[^']*'?|[^\s"'])+/g;
const QUOTED = /"([^"]*)"?|'([^']*)'?/g;

/** Splits at spaces, except within quotes. A backslash is itself, as Windows paths need. */
export function splitArguments(line: string): string[] {
  return (line.match(WORD) ?? []).map((word) => word.replace(QUOTED, '$1$2'));
}
