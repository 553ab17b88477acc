/** The runtime of a zip distribution. As `NAME.cjs`, it runs the `NAME.jpbc` beside it. */
import { isMainThread } from 'node:worker_threads';
import { absolutePath, diskTree } from '../electron/host/system/disk';
import { terminalIo } from '../electron/host/system/terminal-io';
import { execution } from '../shared/joopathon/bytecode-execution';
import { FORMAT_EXTENSIONS } from '../shared/packaging/formats';
import { reportFault } from './fault';
import { linkToMainThread, startProgramThread } from './program-thread';
import { runAndReport } from './report';

function run(): number {
  const path = absolutePath(__filename.replace(/\.cjs$/, FORMAT_EXTENSIONS.bytecode));
  const runnable = execution.load(path, diskTree).runnable!;
  const io = terminalIo(path, process.argv.slice(2), linkToMainThread());
  return runAndReport(runnable, io, {});
}

try {
  if (isMainThread) startProgramThread(__filename);
  else process.exit(run());
} catch (error) {
  process.exit(reportFault(error));
}
