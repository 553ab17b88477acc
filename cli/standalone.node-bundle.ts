/** The runtime of a zip distribution. As `NAME.cjs`, it runs the `NAME.jpbc` beside it. */
import { absolutePath, shortPath } from '../electron/host/system/disk';
import { terminalIo } from '../electron/host/system/terminal-io';
import { execution } from '../shared/joopathon/bytecode-execution';
import type { Room } from '../shared/language/language';
import { FORMAT_EXTENSIONS } from '../shared/packaging/formats';
import { reportFault } from './fault';
import { runAndReport } from './report';
import type { World } from './replayed-world';
import { runWithRoom } from './room';

function run({ files, streams }: World, room?: Room): number {
  const path = absolutePath(__filename.replace(/\.cjs$/, FORMAT_EXTENSIONS.bytecode));
  const runnable = execution.load(path, files).runnable!;
  const io = terminalIo([shortPath(path), ...process.argv.slice(2)], streams);
  return runAndReport(runnable, io, { room });
}

void runWithRoom(run)
  .catch(reportFault)
  .then((status) => (process.exitCode = status));
