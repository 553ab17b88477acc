import { readFileSync, readlinkSync, type Stats } from 'node:fs';
import * as git from 'isomorphic-git';
import { conversionFor, toStored, type Conversion } from './conversion';
import { IndexFile } from './index-file';
import { stampOf, type Inputs } from './inputs';
import type { Location } from './location';
import { fs, MODES, Objects, type Blob } from './objects';
import { Rules } from './rules';
import { Settings } from './settings';

/** The files by which git remembers that it is in the midst of something. */
const OPERATIONS = {
  MERGE_HEAD: 'A merge',
  CHERRY_PICK_HEAD: 'A cherry-pick',
  REVERT_HEAD: 'A revert',
  'rebase-merge': 'A rebase',
  'rebase-apply': 'A rebase',
};

export interface Head {
  /** Such as `refs/heads/main`. Null if it is detached. */
  readonly ref: string | null;
  readonly commit: string | null;
}

/** A repository as it was at one moment. Paths are from its top. */
export class Repository {
  readonly rules: Rules;

  private constructor(
    readonly location: Location,
    readonly inputs: Inputs,
    readonly settings: Settings,
    readonly head: Head,
    readonly objects: Objects,
    readonly index: IndexFile,
    /** The project's files in the last commit. */
    readonly committed: ReadonlyMap<string, Blob>,
  ) {
    this.rules = new Rules(location, settings, inputs);
  }

  /** What has not changed since an earlier reading is taken from that. */
  static async read(location: Location, inputs: Inputs, old?: Repository): Promise<Repository> {
    const settings = await Settings.read(location, branchOf(headRef(location, inputs)), inputs);
    for (const [key, usual] of Object.entries({ objectformat: 'sha1', refstorage: 'files' })) {
      const value = settings.get(`extensions.${key}`) ?? usual;
      if (value !== usual) throw new Error(`it uses ${value}, which only git reads`);
    }
    const head = await readHead(location, inputs);
    const same = old?.head.commit === head.commit && old.location.top === location.top ? old : null;
    const objects = same?.objects ?? new Objects(location.common, old?.objects);
    const committed = same?.committed ?? (await objects.files(head.commit, location.prefix));
    const indexPath = `${location.own}/index`;
    const stats = inputs.note(indexPath);
    const index =
      old?.index.stamp === stampOf(stats) ? old.index : await IndexFile.read(indexPath, stats);
    return new Repository(location, inputs, settings, head, objects, index, committed);
  }

  /** Why a commit must be left to git, if it must. */
  obstacle(): string | null {
    for (const [name, operation] of Object.entries(OPERATIONS)) {
      if (this.inputs.note(`${this.location.own}/${name}`) === null) continue;
      return `${operation} is in progress. Finish it with git.`;
    }
    if (this.index.hasConflicts) return 'Some files have conflicts. Resolve them with git.';
    if (!this.index.isReadable) {
      return 'The index is damaged, or in a form that only git reads. Commit with git.';
    }
    if (this.settings.isOn('commit.gpgsign')) return 'Commits here are signed. Commit with git.';
    return null;
  }

  identity(role: 'author' | 'committer'): { name: string; email: string } | null {
    const [name, email] = ['name', 'email'].map((field) =>
      (
        process.env[`GIT_${role}_${field}`.toUpperCase()] ??
        this.settings.get(`${role}.${field}`) ??
        this.settings.get(`user.${field}`)
      )
        ?.replace(/[<>\n]/g, '')
        .trim(),
    );
    return name && email ? { name, email } : null;
  }

  /** What git now takes the file to be. An index that cannot be read gives way to the commit. */
  tracked(path: string): Blob | undefined {
    return (this.index.isReadable ? this.index.entries : this.committed).get(path);
  }

  modeOf(path: string, stats: Stats): number {
    if (stats.isSymbolicLink()) return MODES.link;
    const old = this.tracked(path)?.mode;
    if (old === MODES.link && !this.settings.isOn('core.symlinks', true)) return old;
    const isExecutable = this.settings.isOn('core.filemode', true)
      ? (stats.mode & 0o100) !== 0
      : old === MODES.executable;
    return isExecutable ? MODES.executable : MODES.file;
  }

  conversionOf(path: string): Conversion {
    return conversionFor(this.rules.attributesOf(path), this.settings);
  }

  /** A file on disk, as it would be committed. */
  async contentOf(path: string, stats: Stats): Promise<Buffer> {
    const file = `${this.location.top}/${path}`;
    if (stats.isSymbolicLink()) return readlinkSync(file, 'buffer');
    const old = this.tracked(path);
    return toStored(readFileSync(file), this.conversionOf(path), async () =>
      old === undefined ? null : this.objects.blob(old.oid).catch(() => null),
    );
  }
}

export function branchOf(ref: string | null): string | null {
  return ref?.replace(/^refs\/heads\//, '') ?? null;
}

export function headRef({ own }: Location, inputs: Inputs): string | null {
  return /^ref: (refs\/(?!.*\.\.)\S+)$/.exec(inputs.text(`${own}/HEAD`).trim())?.[1] ?? null;
}

async function readHead(location: Location, inputs: Inputs): Promise<Head> {
  const { own, common } = location;
  const ref = headRef(location, inputs);
  if (ref === null) {
    const commit = inputs.text(`${own}/HEAD`).trim();
    if (/^[0-9a-f]{40}$/.test(commit)) return { ref, commit };
    throw new Error('its HEAD is damaged');
  }
  const isLoose = inputs.note(`${common}/${ref}`) !== null;
  inputs.note(`${common}/packed-refs`);
  try {
    return { ref, commit: await git.resolveRef({ fs, gitdir: common, ref }) };
  } catch (error) {
    if (isLoose || !(error instanceof git.Errors.NotFoundError)) throw error;
    return { ref, commit: null };
  }
}
