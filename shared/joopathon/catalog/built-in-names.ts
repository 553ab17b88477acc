/** Added since the first release, whose programs may use these words for their own names. */
export const GAINED_BUILT_IN_NAMES: readonly string[] =
  'callable format frozenset hash issubclass iter next open yield'.split(' ');

/**
 * The lexer has a category for the names of built-in functions, and must not load the library to
 * learn them. A test holds this list to the library's rows.
 */
export const BUILT_IN_FUNCTION_NAMES: readonly string[] = [
  ...`abs apply assert bin bool car cdr chr compile cons crpath divmod enumerate every exit filter
    float hashset hex input int isinstance len list map max min oct ord pow range reduce repr
    reversed round rplaca rplacd some sorted str sum todict totuple typeof zip`.split(/\s+/),
  ...pairPathNames(),
  ...GAINED_BUILT_IN_NAMES,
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
