/** Under `joop serve`, the backups that the server is not there to take. */
import * as v from 'valibot';
import { BACKUP, type Backup } from '../../shared/protocol/backups';
import { isDesktop } from '../host';
import { workspace } from '../workbench/workspace.svelte';

const KEY_PREFIX = 'joop-backup-';
const FORMAT_VERSION = 1;

const KEPT = v.object({
  formatVersion: v.literal(FORMAT_VERSION),
  values: v.object({ project: v.nullable(v.string()), backup: BACKUP }),
});

type Kept = v.InferOutput<typeof KEPT>['values'];

/** Throws if the browser has no room for it, or stores nothing. */
export function keepInBrowser(backup: Backup): void {
  const values: Kept = { project: workspace.root, backup };
  localStorage.setItem(
    KEY_PREFIX + backup.id,
    JSON.stringify({ formatVersion: FORMAT_VERSION, values }),
  );
}

export function dropFromBrowser(id: string): void {
  storage()?.removeItem(KEY_PREFIX + id);
}

/** Of every project. What cannot be understood, as from a newer version, is left where it is. */
export function keptInBrowser(): Kept[] {
  return Object.entries(storage() ?? {}).flatMap(([key, text]) => {
    try {
      return key.startsWith(KEY_PREFIX) ? v.parse(KEPT, JSON.parse(text)).values : [];
    } catch {
      return [];
    }
  });
}

/** A browser that is set to store nothing throws at the very name. */
function storage(): Storage | null {
  try {
    return isDesktop ? null : localStorage;
  } catch {
    return null;
  }
}
