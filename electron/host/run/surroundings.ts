/** What a launched program finds around it, in any worker that runs one. */
import type { Io } from '../../../shared/world/io';
import { MemoryTree } from '../../../shared/project/memory-tree';
import { relativePath } from '../../../shared/project/paths';
import type { SourceTree } from '../../../shared/text/source-tree';
import { diskTree } from '../system/disk';
import { systemIo, type SystemIo } from '../system/system-io';
import type { Terminal } from '../workers/host-link';
import type { CheckedLaunch } from './launch';

/** The disk, beneath the editor's unsaved text. */
export function filesOf(launch: CheckedLaunch): SourceTree {
  return new MemoryTree(launch.unsaved, diskTree);
}

export function ioOf(
  launch: CheckedLaunch,
  entry: string,
  terminal: Terminal,
  { isBuffered = false } = {},
): Io & SystemIo {
  const argv = [relativePath(launch.folder, entry), ...launch.args];
  const system = systemIo(launch.folder, { entry, isBuffered, sources: filesOf(launch) });
  return {
    ...system,
    ...terminal,
    argv,
    // Stop ends a run without warning, and most often comes during a wait.
    readLine() {
      system.flushFiles();
      return terminal.readLine();
    },
    awaitFrame(perSecond) {
      system.flushFiles();
      terminal.awaitFrame(perSecond);
    },
    sleep(seconds) {
      system.flushFiles();
      terminal.sleep(seconds);
    },
  };
}
