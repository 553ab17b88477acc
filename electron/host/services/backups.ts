import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { BACKUPS, type Backup } from '../../../shared/protocol/backups';
import type { Context } from './context';
import { attempting } from '../files/explain-error';
import type { Values } from '../storage/storage';
import { Presence } from '../backups/presence';
import { backupFile, findBackups, isHeldByOther } from '../backups/stored-backups';

export function register({ handle, host: { storage }, onClose, workspace }: Context): void {
  const presence = new Presence();
  const holder = presence.address;
  onClose(() => presence.end());

  /** The text of a file whose project has gone comes back as an untitled buffer. */
  async function placed(backup: Backup): Promise<Backup> {
    const hasPlace = backup.path === null || (await workspace.allows(backup.path));
    return hasPlace ? backup : { ...backup, path: null, stamp: null };
  }

  async function hold(id: string, values: Values = {}): Promise<void> {
    await Promise.all([presence.show(), storage.update(backupFile(id), { ...values, holder })]);
  }

  // In turn, so that two pages that open together do not both take one.
  handle(BACKUPS.list, () =>
    storage.writes.add(BACKUPS.list.name, async () => {
      const { due } = await findBackups(storage, workspace.root, holder);
      // One that cannot be marked as this page's can still be recovered.
      await Promise.allSettled(due.map(({ id }) => hold(id)));
      return Promise.all(due.map(placed));
    }),
  );
  handle(BACKUPS.write, (backup) =>
    attempting('back up', backup.name, () => hold(backup.id, { project: workspace.root, backup })),
  );
  handle(BACKUPS.discard, ({ id }) => {
    const file = backupFile(id);
    return storage.writes.add(file, async () => {
      if (await isHeldByOther(storage.read(file).holder, holder)) return;
      await rm(join(storage.folder, file), { force: true });
    });
  });
}
