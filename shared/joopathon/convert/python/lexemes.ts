/** For patterns that must pass over what is no code. A string that is not closed ends where Python stops. */
export const STRING_OR_COMMENT = [
  String.raw`"""(?:\\[^]|[^\\])*?(?:"""|$(?![^]))`,
  String.raw`'''(?:\\[^]|[^\\])*?(?:'''|$(?![^]))`,
  String.raw`"(?:\\[^]|[^"\\\n])*"?`,
  String.raw`'(?:\\[^]|[^'\\\n])*'?`,
  '#.*',
].join('|');

const LEXEME = new RegExp(STRING_OR_COMMENT, 'g');

/** The same length, with each string as `"___"` and each comment as `#___`. */
export function blanked(text: string): string {
  return text.replace(LEXEME, (found) =>
    found[0] === '#'
      ? '#'.padEnd(found.length, '_')
      : '"'.padEnd(found.length - 1, '_').padEnd(found.length, '"'),
  );
}

/** Replaces the matches of a global pattern that lie outside strings and comments. */
export function replaceInCode(
  text: string,
  pattern: RegExp,
  replace: (found: string) => string,
): string {
  let [result, from] = ['', 0];
  for (const { 0: found, index } of blanked(text).matchAll(pattern)) {
    result += text.slice(from, index) + replace(text.slice(index, index + found.length));
    from = index + found.length;
  }
  return result + text.slice(from);
}
