/** Python's numbers, which a program may combine with `|`. */
export const Flag = {
  IGNORECASE: 2,
  MULTILINE: 8,
  DOTALL: 16,
  UNICODE: 32,
  VERBOSE: 64,
  ASCII: 256,
} as const;

/** These choose what a letter is, so only one can hold. */
export const ALPHABET_FLAGS = Flag.ASCII | Flag.UNICODE;

/** As a pattern writes them, in `(?im)`. */
export const FLAG_LETTERS: Readonly<Record<string, number | undefined>> = {
  a: Flag.ASCII,
  i: Flag.IGNORECASE,
  m: Flag.MULTILINE,
  s: Flag.DOTALL,
  u: Flag.UNICODE,
  x: Flag.VERBOSE,
};
