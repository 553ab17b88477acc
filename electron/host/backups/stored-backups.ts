import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { BACKUP, type Backup } from '../../../shared/protocol/backups';
import { isFolder } from '../files/folders';
import { fileFor, type Storage } from '../storage/storage';
import { isPresent } from './presence';

const FOLDER = 'backups';
const STORED_BACKUP = v.object({
  project: v.nullable(v.string()),
  backup: BACKUP,
  /** The address of the `Presence` of the page that it belongs to. */
  holder: v.optional(v.string()),
});

export interface FoundBackups {
  /** Those of the open project, of no project, or of one that has gone. */
  readonly due: Backup[];
  /** Those that would be due, but that belong to another page. */
  readonly held: Backup[];
  /** The other projects that have some. */
  readonly waiting: Set<string>;
}

export function backupFile(id: string): string {
  return fileFor(FOLDER, id);
}

export async function isHeldByOther(holder: unknown, asker: string | null): Promise<boolean> {
  return typeof holder === 'string' && holder !== asker && isPresent(holder);
}

/** `asker` is the address of the page that asks, if it may hold some. */
export async function findBackups(
  storage: Storage,
  root: string | null,
  asker: string | null = null,
): Promise<FoundBackups> {
  const found: FoundBackups = { due: [], held: [], waiting: new Set() };
  const names = await readdir(join(storage.folder, FOLDER)).catch((): string[] => []);
  for (const name of names.filter((each) => each.endsWith('.json'))) {
    const parsed = v.safeParse(STORED_BACKUP, await storage.readInTurn(`${FOLDER}/${name}`));
    if (!parsed.success) continue;
    const { project, backup, holder } = parsed.output;
    if (project !== null && project !== root && (await isFolder(project))) {
      found.waiting.add(project);
    } else if (await isHeldByOther(holder, asker)) {
      found.held.push(backup);
    } else {
      found.due.push(backup);
    }
  }
  return found;
}
