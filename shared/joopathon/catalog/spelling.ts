/** The library's names answer to both `most-common` and `most_common`. */

/** An underscore at either end, as in `add_`, is no joint. */
export function hyphenated(name: string): string {
  return name.includes('_') ? name.replace(/(?<=[^_])_(?=[^_])/g, '-') : name;
}

/** Whether a member that a program has named as text, such as "add" or "dry_run", answers to a spelling. */
export function answersTo(name: string, spelling: string): boolean {
  const [own, asked] = [hyphenated(name), hyphenated(spelling)];
  return asked === own || asked === `${own}_`;
}

export function underscored(name: string): string {
  return name.replaceAll('-', '_');
}
