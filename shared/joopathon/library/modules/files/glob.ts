import type { PathFacts } from '../../../../world/effects';
import { IoError, type Io } from '../../../../world/io';
import { Paths } from './paths';

const WILDCARD = /[*?[]/;
/** A set such as `[!a-z]`, in which a `]` may come first, or else any one character. */
const TOKEN = /\[(?:!.|[^!])[^\]]*\]|./gsu;

function orNull<T>(ask: () => T): T | null {
  try {
    return ask();
  } catch (error) {
    if (error instanceof IoError) return null;
    throw error;
  }
}

/** Null if nothing is there, or if it may not be looked at. */
export function factsOf(io: Io, path: string): PathFacts | null {
  return orNull(() => io.describePath(path));
}

function fits(token: string, character: string): boolean {
  if (token[0] !== '[' || token.length === 1) return token === '?' || token === character;
  const isNegated = token[1] === '!';
  const code = character.codePointAt(0)!;
  const ranges = [...token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
  const holds = ([, low, high = low]: RegExpMatchArray): boolean =>
    low.codePointAt(0)! <= code && code <= high.codePointAt(0)!;
  return ranges.some(holds) !== isNegated;
}

/** Only the last star ever has to take more, so no pattern takes long. */
function matches(tokens: readonly string[], name: string): boolean {
  const characters = [...name];
  let [next, star, afterStar] = [0, -1, 0];
  for (let at = 0; at < characters.length;) {
    if (tokens[next] === '*') [star, afterStar] = [next++, at];
    else if (next < tokens.length && fits(tokens[next], characters[at]))
      [next, at] = [next + 1, at + 1];
    else if (star < 0) return false;
    else [next, at] = [star + 1, ++afterStar];
  }
  return tokens.slice(next).every((token) => token === '*');
}

export class Glob {
  private readonly paths: Paths;

  constructor(
    private readonly io: Io,
    private readonly isRecursive: boolean,
  ) {
    this.paths = new Paths(io.platform);
  }

  find(pattern: string): string[] {
    return [...new Set(this.expand(pattern))].filter((path) => path !== '');
  }

  private expand(pattern: string): string[] {
    const [folder, name] = this.paths.split(pattern);
    if (!WILDCARD.test(pattern) || folder === pattern) return this.existing(pattern);
    const folders = WILDCARD.test(folder) ? this.expand(folder) : [folder];
    return folders
      .filter((each) => factsOf(this.io, each || '.')?.kind === 'folder')
      .flatMap((each) => this.within(each, name));
  }

  private within(folder: string, name: string): string[] {
    const place = this.paths.join(folder, name === '**' ? '' : name);
    if (name === '**' && this.isRecursive) return [place, ...this.below(folder)];
    if (!WILDCARD.test(name)) return this.existing(place);
    const fold = (text: string): string =>
      this.io.platform === 'win32' ? text.toLowerCase() : text;
    const tokens = fold(name).match(TOKEN)!;
    return this.namesIn(folder, name.startsWith('.'))
      .filter((each) => matches(tokens, fold(each)))
      .map((each) => this.paths.join(folder, each));
  }

  /** It follows no links, which may lead in a circle. */
  private below(folder: string): string[] {
    return this.namesIn(folder, false).flatMap((name) => {
      const path = this.paths.join(folder, name);
      const facts = factsOf(this.io, path);
      return facts?.kind === 'folder' && !facts.isLink ? [path, ...this.below(path)] : [path];
    });
  }

  private namesIn(folder: string, withHidden: boolean): string[] {
    const names = orNull(() => this.io.listFolder(folder || '.')) ?? [];
    return names.filter((name) => withHidden || !name.startsWith('.'));
  }

  private existing(path: string): string[] {
    const facts = factsOf(this.io, path);
    const needsFolder = this.paths.isSeparator(path.at(-1));
    return facts && (!needsFolder || facts.kind === 'folder') ? [path] : [];
  }
}
