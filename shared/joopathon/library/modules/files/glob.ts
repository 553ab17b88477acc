import { wildcardMatcher } from '../../../../text/wildcards';
import type { PathFacts } from '../../../../world/effects';
import { IoError, type Io } from '../../../../world/io';
import { Paths } from './paths';

const WILDCARD = /[*?[]/;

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
    const fits = wildcardMatcher(fold(name));
    return this.namesIn(folder, name.startsWith('.'))
      .filter((each) => fits(fold(each)))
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
