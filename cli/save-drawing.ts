import { writeAtomically } from '../electron/host/files/atomic-write';
import { absolutePath } from '../electron/host/system/disk';
import { reasonOf } from '../shared/world/file-errors';
import { UsageError } from './fault';

export async function saveDrawing(file: string, svg: string): Promise<void> {
  await writeAtomically(absolutePath(file), svg).catch((error: unknown) => {
    throw new UsageError(`cannot write ${file}: ${reasonOf(error)}`);
  });
}
