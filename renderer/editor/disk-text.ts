/** How a joint change reads and writes files: with no question asked, and no formatting. */
import { Text, type ChangeSet } from '@codemirror/state';
import { baseName } from '../../shared/project/paths';
import { FILES, type Stamp } from '../../shared/protocol/files';
import type { TextFormat } from '../../shared/text/encoding';
import { host } from '../host';
import { Emitter } from '../workbench/emitter';
import { documents } from './documents.svelte';
import type { TextDocument } from './text-document.svelte';
import type { FileChange } from './file-change';

export interface DiskText {
  readonly doc: Text;
  readonly format: TextFormat;
  /** Of the version that is on disk. */
  readonly stamp: Stamp;
}

/** Takes back one step of an undo or redo that cannot be finished. */
export type Rollback = () => unknown;

/** What `documents.changed` is for a file that has no tab. */
export const editedOnDisk = new Emitter<{ path: string; before: Text; changes: ChangeSet }>();

export async function readDiskText(path: string): Promise<DiskText> {
  const { text, format, stamp } = await host.request(FILES.read, { path });
  return { doc: Text.of(text.split('\n')), format, stamp };
}

/** Gives the new stamp. If it throws, the file is as it was. */
export async function writeDiskText(
  path: string,
  { doc, format, stamp }: DiskText,
): Promise<Stamp> {
  const text = doc.toString();
  const result = await host.request(FILES.save, { path, text, format, expected: stamp });
  if (result.kind === 'saved') return result.stamp;
  throw new Error(
    result.kind === 'conflict'
      ? `${baseName(path)} has changed on disk.`
      : `The encoding of ${baseName(path)} has no “${result.character}”.`,
  );
}

/** Saves a tab only if it has been saved since the change, as the disk would else keep half of it. */
export async function saveTab(document: TextDocument, file: FileChange): Promise<Rollback> {
  const { savedDoc } = document;
  if (document.stamp !== file.saved?.stamp || document.disk === 'deleted') return () => undefined;
  const write = (doc: Text): Promise<void> =>
    document.inTurn(async () => {
      const { path, format, stamp } = document;
      document.markSaved(doc, await writeDiskText(path, { doc, format, stamp: stamp! }));
      documents.saved.emit(document);
    });
  await write(document.doc);
  return () => savedDoc && write(savedDoc);
}

export async function rewrite(
  path: string,
  file: FileChange,
  old: DiskText,
  changes: ChangeSet,
): Promise<Rollback> {
  // The format that was saved with still knows the ends of any lines that the change took out.
  const { format } = file.saved?.stamp === old.stamp ? file.saved : old;
  let { stamp } = old;
  const write = async (before: Text, edits: ChangeSet): Promise<void> => {
    stamp = await writeDiskText(path, { doc: edits.apply(before), format, stamp });
    file.saved = { stamp, format };
    editedOnDisk.emit({ path, before, changes: edits });
  };
  await write(old.doc, changes);
  return () => write(changes.apply(old.doc), changes.invert(old.doc));
}
