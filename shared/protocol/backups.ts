import * as v from 'valibot';
import { NO_PARAMS, PATH, request, returns } from './contract';
import { TEXT_FORMAT } from './files';

/** Any text that tells a buffer from all others, across restarts: its path, or a random one. */
const BACKUP_ID = v.pipe(v.string(), v.nonEmpty());

export const BACKUP = v.object({
  id: BACKUP_ID,
  /** Null for an untitled buffer. */
  path: v.nullable(PATH),
  /** The tab's label. */
  name: v.string(),
  text: v.string(),
  format: TEXT_FORMAT,
  /** The stamp of the file that the edits were made to. */
  stamp: v.nullable(v.string()),
});

export type Backup = v.InferOutput<typeof BACKUP>;

export function unsavedTextReminder(project: string): string {
  return `There is unsaved text in ${project}. Open it to get that back.`;
}

/** A backup belongs to the page that wrote or listed it, for as long as that is open. */
export const BACKUPS = {
  /** Those of the open project, and those whose project has gone or that never had one. */
  list: request('backups/list', NO_PARAMS, returns<Backup[]>()),
  write: request('backups/write', BACKUP),
  discard: request('backups/discard', v.object({ id: BACKUP_ID })),
};
