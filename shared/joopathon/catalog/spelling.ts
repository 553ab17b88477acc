/** The library's names answer to both `most-common` and `most_common`. */

/** An underscore at either end, as in `add_`, is no joint. */
export function hyphenated(name: string): string {
  return name.includes('_') ? name.replace(/(?<=[^_])_(?=[^_])/g, '-') : name;
}

export function underscored(name: string): string {
  return name.replaceAll('-', '_');
}
