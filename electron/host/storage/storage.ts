import { createHash } from 'node:crypto';
import { readFileSync, renameSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { decodeText } from '../../../shared/text/encoding';
import { writeAtomically } from '../files/atomic-write';
import { JobQueue } from '../system/job-queue';

const FORMAT_VERSION = 1;

export type Values = Record<string, unknown>;

/**
 * What the IDE remembers, as JSON files in the data folder. Each is read afresh every time, so
 * that two running IDEs do not undo each other's changes.
 */
export class Storage {
  /** All writes pass through here, the user's files too, so that quitting can wait for them. */
  readonly writes = new JobQueue();
  /** What the user has yet to be told. */
  readonly notices: string[] = [];

  constructor(readonly folder: string) {}

  /** Empty if the file is missing. One that cannot be understood is set aside, with a notice. */
  read(name: string): Values {
    const path = join(this.folder, name);
    let bytes: Uint8Array;
    try {
      bytes = readFileSync(path);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ENOENT' && code !== 'ENOTDIR') this.setAside(path, 'could not be read');
      return {};
    }
    const { formatVersion, values } = parseObject(bytes);
    if (formatVersion === FORMAT_VERSION && isObject(values)) return values;
    const isNewer = typeof formatVersion === 'number' && formatVersion > FORMAT_VERSION;
    this.setAside(path, isNewer ? 'is from a newer version of Joopathon Studio' : 'was damaged');
    return {};
  }

  /** As `read`, once the changes that are on their way to that file have arrived. */
  readInTurn(name: string): Promise<Values> {
    return this.writes.add(name, async () => this.read(name));
  }

  /** Sets these values and keeps the others. */
  update(name: string, changes: Values): Promise<void> {
    return this.writes.add(name, async () => {
      const path = join(this.folder, name);
      const content = { formatVersion: FORMAT_VERSION, values: { ...this.read(name), ...changes } };
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      await writeAtomically(path, `${JSON.stringify(content, null, 2)}\n`);
    });
  }

  /** As `update`, for what is not worth troubling the user with if it cannot be written. */
  remember(name: string, changes: Values): void {
    this.update(name, changes).catch(() => undefined);
  }

  private setAside(path: string, cause: string): void {
    let notice = `The saved state in ${basename(path)} ${cause}, so the defaults are used.`;
    try {
      renameSync(path, `${path}.old`);
      notice += ` It is kept as ${path}.old.`;
    } catch {
      // The folder is read-only, so nothing will overwrite the file either.
    }
    if (!this.notices.includes(notice)) this.notices.push(notice);
  }
}

/** The file for the user's settings, or for what is remembered about one project. */
export function settingsFile(project: string | null): string {
  return project === null ? 'settings.json' : fileFor('projects', project);
}

/** The file in a folder of the storage that belongs to a key of any length or spelling. */
export function fileFor(folder: string, key: string): string {
  return `${folder}/${hashedName(key)}.json`;
}

export function hashedName(key: string): string {
  return createHash('sha256').update(key).digest('hex').slice(0, 24);
}

function parseObject(bytes: Uint8Array): Values {
  try {
    const parsed: unknown = JSON.parse(decodeText(bytes)?.text ?? '');
    return isObject(parsed) ? parsed : {};
  } catch {
    return {};
  }
}

function isObject(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
