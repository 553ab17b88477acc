import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { BACKUPS, type Backup } from '../../../shared/protocol/backups';
import type { Context } from '../context';
import { attempting } from '../files/explain-error';
import { backupFile, findBackups } from './stored-backups';

export function register({ handle, host: { storage }, workspace }: Context): void {
  /** The text of a file whose project has gone comes back as an untitled buffer. */
  async function placed(backup: Backup): Promise<Backup> {
    const hasPlace = backup.path === null || (await workspace.allows(backup.path));
    return hasPlace ? backup : { ...backup, path: null, stamp: null };
  }

  handle(BACKUPS.list, async () => {
    const { due } = await findBackups(storage, workspace.root);
    return Promise.all(due.map(placed));
  });
  handle(BACKUPS.write, (backup) =>
    attempting('back up', backup.name, () =>
      storage.update(backupFile(backup.id), { project: workspace.root, backup }),
    ),
  );
  handle(BACKUPS.discard, ({ id }) => {
    const file = backupFile(id);
    return storage.writes.add(file, () => rm(join(storage.folder, file), { force: true }));
  });
}
