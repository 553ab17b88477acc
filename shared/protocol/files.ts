import * as v from 'valibot';
import { ENCODINGS, LINE_ENDS, type TextFormat } from '../text/encoding';
import type { FolderEntry } from '../text/source-tree';
import { AT_PATH, event, NO_PARAMS, PATH, request, returns } from './contract';

/** Stands for a file's content: equal stamps mean equal bytes. */
export type Stamp = string;

export interface TextFile {
  /** Every line end is `\n`. */
  readonly text: string;
  readonly format: TextFormat;
  readonly stamp: Stamp;
  /** What the reader had to guess. */
  readonly warning: string | null;
}

/** Unless it is `saved`, the disk is as it was. */
export type SaveResult =
  | { readonly kind: 'saved'; readonly stamp: Stamp }
  /** Another program has changed the file. To overwrite it, save again expecting this stamp. */
  | { readonly kind: 'conflict'; readonly stamp: Stamp }
  /** The file's encoding has no such character. Offer UTF-8. */
  | { readonly kind: 'unencodable'; readonly character: string };

export interface FileChange {
  readonly path: string;
  /** `changed` covers what is new, and the IDE's own saves too: compare stamps. */
  readonly kind: 'changed' | 'deleted';
}

export const TEXT_FORMAT = v.object({
  encoding: v.picklist(ENCODINGS),
  byteOrderMark: v.boolean(),
  lineEnd: v.picklist(LINE_ENDS),
  mixedText: v.optional(v.string()),
});

export const FILES = {
  /** One folder's entries: folders first, then by name. */
  list: request('files/list', AT_PATH, returns<FolderEntry[]>()),
  /** The project's files relative to its root, without hidden folders and `node_modules`. */
  listAll: request('files/listAll', NO_PARAMS, returns<{ paths: string[]; complete: boolean }>()),

  /** Fails as `binary`, `too-large`, `missing` or `denied`. */
  read: request('files/read', AT_PATH, returns<TextFile>()),
  /** Null where there is no such file. */
  stamp: request('files/stamp', AT_PATH, returns<Stamp | null>()),
  /** Atomic, and queued for each file. A file that has been deleted is made again. */
  save: request(
    'files/save',
    v.object({
      path: PATH,
      text: v.string(),
      format: TEXT_FORMAT,
      /** The stamp last read or saved. Null overwrites anything, as after a Save As dialog. */
      expected: v.nullable(v.string()),
    }),
    returns<SaveResult>(),
  ),

  /** Makes missing parent folders too. Fails as `exists`. */
  create: request('files/create', v.object({ path: PATH, kind: v.picklist(['file', 'folder']) })),
  /** Renames or moves. Fails as `exists` and never overwrites. */
  move: request('files/move', v.object({ from: PATH, to: PATH })),
  /** False, with nothing deleted, where there is no trash: ask the user, then `delete`. */
  trash: request('files/trash', AT_PATH, returns<boolean>()),
  delete: request('files/delete', AT_PATH),

  /** Covers the project, and files read outside it. A deleted folder stands for all within it. */
  changed: event<FileChange[]>('files/changed'),
};
