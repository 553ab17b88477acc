/** The patterns of ignore files and attribute files, which are relative to the file's folder. */
import ignore from 'ignore';

/** The same pattern, as it would be written at the top. A folder is empty or ends in a slash. */
export function fromTop(pattern: string, folder: string): string {
  if (folder === '') return pattern;
  const negation = pattern.startsWith('!') ? '!' : '';
  const body = pattern.slice(negation.length);
  const isAnchored = body.trimEnd().slice(0, -1).includes('/');
  const base = folder.replace(/[\\*?[]/g, '\\$&');
  return `${negation}/${base}${isAnchored ? body.replace(/^\//, '') : `**/${body}`}`;
}

/** Unlike an ignore rule, it does not take in all that lies within a folder that it matches. */
export function fileMatcher(pattern: string, ignorecase: boolean): (path: string) => boolean {
  const rules = ignore({ ignorecase, allowRelativePaths: true }).add([pattern, '!*/']);
  return (path) => rules.ignores(path);
}

export function ruleLines(text: string): string[] {
  return text.split(/\r?\n/).filter((line) => line.trim() !== '' && !line.startsWith('#'));
}

/** `a/b/` for `a/b/c` and for `a/b/c/`; empty at the top. */
export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/', path.length - 2) + 1);
}
