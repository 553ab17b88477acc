/** The runtime of a zip distribution. As `NAME.cjs`, it runs the `NAME.jpbc` beside it. */
import { absolutePath, diskTree, shortPath } from '../electron/host/system/disk';
import { terminalIo } from '../electron/host/system/terminal-io';
import { execution } from '../shared/languages/bytecode-execution';
import { FORMAT_EXTENSIONS } from '../shared/packaging/formats';
import { reportFault } from './fault';
import { reportFailure } from './report';
import { hasRoom, rerunWithRoom } from './room';

function run(): number {
  const path = absolutePath(__filename.replace(/\.cjs$/, FORMAT_EXTENSIONS.bytecode));
  const runnable = execution.load(path, diskTree).runnable!;
  const io = terminalIo([shortPath(path), ...process.argv.slice(2)]);
  const { exitCode, failure } = runnable.run(io);
  io.flush();
  if (failure) reportFailure(failure);
  return exitCode;
}

async function main(): Promise<void> {
  process.exitCode = hasRoom() ? run() : await rerunWithRoom();
}

main().catch((error: unknown) => {
  process.exitCode = reportFault(error);
});
