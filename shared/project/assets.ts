/** Finds the files that the `assets` of a manifest name. */
import { errorsAmong, type Diagnostic } from '../text/diagnostic';
import type { Source, Span } from '../text/source';
import { unlessUnreadable, type FolderEntry, type SourceTree } from '../text/source-tree';
import { wildcardMatcher } from '../text/wildcards';
import { mentionsAssets, parseManifest, type AssetPattern } from './manifest';
import { isSourceFile } from './module-files';
import { joinPath, pathWithin } from './paths';
import { MANIFEST_NAME } from './root';

export const MOST_ASSETS = 10_000;
export const MOST_ASSET_BYTES = 48 * 2 ** 20;

/** What tools and systems leave in folders. Only a pattern that spells one out takes it. */
const LITTER = /^(\.git|\.hg|\.svn|node_modules|\.DS_Store|Thumbs\.db|desktop\.ini)$/;

export interface NamedFile {
  /** From the project's folder, in NFC. */
  readonly path: string;
  /** Where it lies. */
  readonly file: string;
  /** Whether a pattern spells out its name, and no wildcard or folder led to it. */
  readonly isSpelled: boolean;
  /** The pattern that took it. */
  readonly source: Source;
  readonly span: Span;
}

export interface NamedFiles {
  /** In the order of their paths. */
  readonly named: readonly NamedFile[];
  /** Each at a line of the manifest. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads folders, and no file but the manifest. */
export function findAssets(root: string, files: SourceTree): NamedFiles {
  const source = unlessUnreadable(() => files.read(joinPath(root, MANIFEST_NAME)));
  // A file can be built in spite of a faulty manifest, so long as that names no assets.
  if (source === null || !mentionsAssets(source.text)) return { named: [], diagnostics: [] };
  const { assets, assetFaults, diagnostics: ofManifest } = parseManifest(source);
  const diagnostics = [...errorsAmong(ofManifest), ...assetFaults];
  const taken = new Map<string, Match & NamedFile>();

  for (const pattern of assets) {
    const { span } = pattern;
    const isExclusion = pattern.text.startsWith('!');
    const path = pathWithin(pattern.text.slice(isExclusion ? 1 : 0));
    if (path === null) {
      diagnostics.push(leadsOutside(pattern, source));
      continue;
    }
    const parts = path === '.' ? [] : path.split('/');
    const matches = new Search(files, isExclusion).run(root, parts);
    if (matches.length === 0 && !isExclusion) diagnostics.push(matchesNothing(pattern, source));
    for (const match of matches) {
      if (isExclusion) taken.delete(match.path);
      else if (!taken.get(match.path)?.isSpelled) taken.set(match.path, { ...match, source, span });
    }
  }

  const all = [...taken.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  diagnostics.push(...all.filter(({ isLink }) => isLink).map(leadsThroughLink));
  return { named: all.filter(({ isLink }) => !isLink), diagnostics };
}

interface Match extends Pick<NamedFile, 'path' | 'file' | 'isSpelled'> {
  /** A link to a file or a folder, at which the search has stopped. */
  readonly isLink: boolean;
}

/** Follows one pattern through the folders. A folder that it matches stands for all within. */
class Search {
  private readonly matches = new Map<string, Match>();
  private readonly visited = new Set<string>();

  constructor(
    private readonly files: SourceTree,
    private readonly takesEverything: boolean,
  ) {}

  run(root: string, parts: readonly string[]): Match[] {
    this.visit(root, '', parts);
    return [...this.matches.values()];
  }

  private visit(folder: string, prefix: string, parts: readonly string[]): void {
    const state = `${parts.length} ${prefix}`;
    if (this.visited.has(state)) return;
    this.visited.add(state);

    const [part = '**', ...after] = parts;
    const isAnyDepth = part === '**';
    if (isAnyDepth && after.length > 0) this.visit(folder, prefix, after);
    const fits = wildcardMatcher(part);
    for (const entry of this.files.list(folder) ?? []) {
      const name = entry.name.normalize('NFC');
      const isSpelled = name === part;
      if (!isSpelled && !(fits(name) && this.mayTake(entry, part))) continue;
      const [path, file] = [prefix + name, `${folder.replace(/\/$/, '')}/${entry.name}`];
      const isLink = entry.isLink ?? false;
      if (entry.isFolder && !isLink) this.visit(file, `${path}/`, isAnyDepth ? parts : after);
      else if (entry.isFolder || after.length === 0) {
        this.matches.set(path, { path, file, isSpelled, isLink });
      }
    }
  }

  /** A release build would be for nothing if its source went along unasked. */
  private mayTake({ name, isFolder }: FolderEntry, part: string): boolean {
    if (this.takesEverything) return true;
    return !LITTER.test(name) && (isFolder || !isSourceFile(name) || isSourceFile(part));
  }
}

function leadsOutside({ text, span }: AssetPattern, source: Source): Diagnostic {
  const message = `the pattern \`${text}\` leads out of the project's folder`;
  const hint = 'copy the files into the project, or name their project in `libraries`';
  return { severity: 'error', source, span, message, hint };
}

function matchesNothing({ text, span }: AssetPattern, source: Source): Diagnostic {
  const hint = 'a pattern starts at the folder of the manifest, and `**` stands for any depth';
  return {
    severity: 'warning',
    source,
    span,
    message: `the pattern \`${text}\` matches nothing`,
    hint,
  };
}

function leadsThroughLink({ path, source, span }: NamedFile): Diagnostic {
  const message = `\`${path}\` is a link, which may lead anywhere, so it cannot be packaged`;
  const hint = `put a copy in its place, or leave it out with the pattern "!${path}"`;
  return { severity: 'error', source, span, message, hint };
}
