/**
 * Finds the files that differ from the last commit. The library's own status reads no attributes
 * or global ignore rules, and may write to the index, which looking must never do.
 */
import { createHash } from 'node:crypto';
import { lstatSync, readdirSync, type Dirent, type Stats } from 'node:fs';
import type { ChangeKind } from '../../../shared/protocol/changes';
import { isWorkFolder } from '../files/folders';
import { isTemporaryName } from '../files/temporary-files';
import { stampOf, statOrNull } from './inputs';
import { MODES } from './objects';
import { parentOf } from './patterns';
import type { Repository } from './repository';

/** The project's watcher leaves out hidden folders, so this many of their entries are polled. */
const POLLED_LIMIT = 500;
/** A file younger than this may change again and keep its times. */
const SETTLED_MILLISECONDS = 2000;

export class Scanner {
  /** For the files that the index cannot vouch for, so that each is read only once. */
  private readonly hashes = new Map<string, { key: string; oid: string }>();

  /** By paths from the repository's top. */
  async scan(repository: Repository): Promise<Map<string, ChangeKind>> {
    const { committed, index } = repository;
    const changes = new Map<string, ChangeKind>();
    const onDisk = filesOnDisk(repository);
    for (const path of onDisk) if (!committed.has(path)) changes.set(path, 'added');
    for (const [path, { oid, mode }] of committed) {
      const flags = index.entries.get(path)?.flags;
      if (mode === MODES.submodule || flags?.skipWorktree || flags?.assumeValid) continue;
      const file = `${repository.location.top}/${path}`;
      const stats = onDisk.has(path) ? statOrNull(file, lstatSync) : null;
      if (stats === null) changes.set(path, 'deleted');
      else if (
        repository.modeOf(path, stats) !== mode ||
        (await this.hashOf(repository, path, stats)) !== oid
      ) {
        changes.set(path, 'modified');
      }
    }
    for (const { path, flags } of index.entries.values()) {
      const isInProject = path.startsWith(repository.location.prefix);
      if (flags.stage > 0 && isInProject) changes.set(path, 'conflicted');
    }
    return changes;
  }

  /** Null if it cannot be read. */
  private async hashOf(repository: Repository, path: string, stats: Stats): Promise<string | null> {
    const entry = repository.index.entries.get(path);
    if (entry !== undefined && repository.index.isFresh(entry, stats)) return entry.oid;
    const key = JSON.stringify([stampOf(stats), entry?.oid, repository.conversionOf(path)]);
    const known = this.hashes.get(path);
    if (known?.key === key) return known.oid;
    const bytes = await repository.contentOf(path, stats).catch(() => null);
    if (bytes === null) return null;
    const oid = createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
    if (Date.now() - stats.ctimeMs > SETTLED_MILLISECONDS) this.hashes.set(path, { key, oid });
    return oid;
  }
}

/** The project's files that are tracked or not ignored. No link or inner repository is entered. */
function filesOnDisk(repository: Repository): Set<string> {
  const { top, prefix } = repository.location;
  const trackedFolders = foldersOf(
    (repository.index.isReadable ? repository.index.entries : repository.committed).keys(),
  );
  const files = new Set<string>();
  let polled = 0;

  const visit = (folder: string, isWatched: boolean): void => {
    const poll = (path: string): void => {
      if (!isWatched && polled++ < POLLED_LIMIT) repository.inputs.note(`${top}/${path}`);
    };
    poll(folder);
    const entries = entriesOf(`${top}/${folder}`);
    const isOurs = folder === prefix || trackedFolders.has(folder);
    if (!isOurs && entries.some(({ name }) => name === '.git')) return;
    for (const entry of entries) {
      const path = folder + entry.name;
      if (entry.name.toLowerCase() === '.git' || isTemporaryName(entry.name)) continue;
      if (entry.isDirectory()) {
        if (repository.tracked(path)?.mode === MODES.submodule) continue;
        if (!trackedFolders.has(`${path}/`) && repository.rules.isIgnored(`${path}/`)) continue;
        visit(`${path}/`, isWatched && isWorkFolder(entry.name));
      } else if (entry.isFile() || entry.isSymbolicLink()) {
        if (repository.tracked(path) === undefined && repository.rules.isIgnored(path)) continue;
        poll(path);
        files.add(path);
      }
    }
  };
  visit(prefix, true);
  return files;
}

function foldersOf(paths: Iterable<string>): Set<string> {
  const folders = new Set(['']);
  for (const path of paths) {
    for (let at = parentOf(path); !folders.has(at); at = parentOf(at)) folders.add(at);
  }
  return folders;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
