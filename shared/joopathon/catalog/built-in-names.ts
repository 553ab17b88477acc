/**
 * The lexer has a category for the names of built-in functions, and must not load the library to
 * learn them. A test holds this list to the library's rows.
 */
export const BUILT_IN_FUNCTION_NAMES: readonly string[] = [
  ...`abs apply assert bin bool callable car cdr chr compile cons crpath divmod enumerate every
    exit filter float format frozenset hash hashset hex input int isinstance issubclass iter len
    list map max min next oct open ord pow range reduce repr reversed round rplaca rplacd some
    sorted str sum todict totuple typeof yield zip`.split(/\s+/),
  ...pairPathNames(),
];

/** `caar` to `cddddr`. */
export function pairPathNames(): string[] {
  const names: string[] = [];
  for (let length = 2; length <= 4; length++) {
    for (let bits = 0; bits < 1 << length; bits++) {
      const digits = bits.toString(2).padStart(length, '0');
      names.push(`c${digits.replaceAll('0', 'a').replaceAll('1', 'd')}r`);
    }
  }
  return names;
}
