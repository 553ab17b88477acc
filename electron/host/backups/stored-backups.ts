import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { BACKUP, type Backup } from '../../../shared/protocol/backups';
import { isFolder } from '../files/folders';
import { fileFor, type Storage } from '../storage/storage';

const FOLDER = 'backups';
const STORED_BACKUP = v.object({ project: v.nullable(v.string()), backup: BACKUP });

export interface FoundBackups {
  /** Those of the open project, of no project, or of one that has gone. */
  readonly due: Backup[];
  /** The other projects that have some. */
  readonly waiting: Set<string>;
}

export function backupFile(id: string): string {
  return fileFor(FOLDER, id);
}

export async function findBackups(storage: Storage, root: string | null): Promise<FoundBackups> {
  const found: FoundBackups = { due: [], waiting: new Set() };
  const names = await readdir(join(storage.folder, FOLDER)).catch((): string[] => []);
  for (const name of names.filter((each) => each.endsWith('.json'))) {
    const parsed = v.safeParse(STORED_BACKUP, await storage.readInTurn(`${FOLDER}/${name}`));
    if (!parsed.success) continue;
    const { project, backup } = parsed.output;
    if (project !== null && project !== root && (await isFolder(project))) {
      found.waiting.add(project);
    } else {
      found.due.push(backup);
    }
  }
  return found;
}
