/** The escapes of a string literal, which are Python's and one more, for `}`. */

/** What each stands for, by the character after its backslash. */
export const SIMPLE_ESCAPES: Readonly<Record<string, string | undefined>> = {
  '\\': '\\',
  '"': '"',
  '}': '}',
  "'": "'",
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** What follows the backslash of an escape that gives a code. */
export const NUMERIC_ESCAPE = /[0-7]{1,3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}/;

/** Takes a match of `NUMERIC_ESCAPE`. */
export function escapedCode(digits: string): number {
  return /^\d/.test(digits) ? parseInt(digits, 8) : parseInt(digits.slice(1), 16);
}

/** Like Python's `repr`, ours writes only these by their letters. */
const WRITTEN = new Map([...'\\"}nrt'].map((letter) => [SIMPLE_ESCAPES[letter], `\\${letter}`]));

/** How one UTF-16 unit is written where it cannot stand for itself. */
export function escapeOf(character: string): string {
  const simple = WRITTEN.get(character);
  if (simple !== undefined) return simple;
  const code = character.charCodeAt(0).toString(16);
  return code.length > 2 ? `\\u${code.padStart(4, '0')}` : `\\x${code.padStart(2, '0')}`;
}
