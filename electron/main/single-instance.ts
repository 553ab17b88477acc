import { accessSync, constants } from 'node:fs';
import { tmpdir } from 'node:os';
import { app } from 'electron';

/** Chromium's lock is a socket below that folder, and it aborts if the socket's path is too long. */
const LONGEST_TEMPORARY_FOLDER = 56;

/**
 * One IDE runs for each data folder. False if another does: that one has then been handed `path`,
 * and its `onLaterStart` is called.
 */
export function becomeOnlyInstance(
  path: string | null,
  onLaterStart: (path: string | null) => void,
): boolean {
  if (process.platform !== 'win32' && Buffer.byteLength(tmpdir()) > LONGEST_TEMPORARY_FOLDER)
    return true;
  app.on('second-instance', (_event, _argv, _folder, data) => {
    onLaterStart((data as { path?: string | null } | null)?.path ?? null);
  });
  // The lock is refused too where it cannot be written, and the IDE must still start there.
  return app.requestSingleInstanceLock({ path }) || !isWritableFolder(app.getPath('userData'));
}

function isWritableFolder(folder: string): boolean {
  try {
    accessSync(`${folder}/.`, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
