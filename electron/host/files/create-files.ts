import { mkdir, open, rm, rmdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { holdingSignals } from '../system/signals';

export interface NewFile {
  readonly path: string;
  readonly text: string;
}

type Undo = () => Promise<void>;

/** Makes files that are not there yet, and their folders. If one fails, all that was made goes. */
export function createAllOrNone(files: readonly NewFile[]): Promise<void> {
  return holdingSignals(async () => {
    const undos: Undo[] = [];
    try {
      for (const file of files) await createFile(file, undos);
    } catch (error) {
      for (const undo of undos.reverse()) await undo().catch(() => undefined);
      throw error;
    }
  });
}

async function createFile({ path, text }: NewFile, undos: Undo[]): Promise<void> {
  await createFolder(dirname(path), undos);
  const file = await open(path, 'wx');
  undos.push(() => rm(path));
  await file.writeFile(text).finally(() => file.close());
}

async function createFolder(path: string, undos: Undo[]): Promise<void> {
  if (dirname(path) === path || (await stat(path).catch(() => null)) !== null) return;
  await createFolder(dirname(path), undos);
  await mkdir(path);
  undos.push(() => rmdir(path));
}
