import { writeAtomically } from '../electron/host/files/atomic-write';
import { absolutePath } from '../electron/host/system/disk';
import { reasonOf } from '../electron/host/system/file-errors';
import type { DrawCommand } from '../shared/world/draw-command';
import { drawingToSvg } from '../shared/world/drawing-svg';
import { UsageError } from './fault';

export async function saveDrawing(file: string, commands: readonly DrawCommand[]): Promise<void> {
  await writeAtomically(absolutePath(file), drawingToSvg(commands)).catch((error: unknown) => {
    throw new UsageError(`cannot write ${file}: ${reasonOf(error)}`);
  });
}
