/** The runtime of a zip, where `NAME.cjs` runs the `NAME.jpbc` beside it, and of an executable. */
import { isMainThread } from 'node:worker_threads';
import { absolutePath, diskTree } from '../electron/host/system/disk';
import { terminalIo } from '../electron/host/system/terminal-io';
import { execution } from '../shared/joopathon/bytecode-execution';
import { FORMAT_EXTENSIONS } from '../shared/packaging/formats';
import type { SourceTree } from '../shared/text/source-tree';
import { reportFault } from './fault';
import { linkToMainThread, startProgramThread } from './program-thread';
import { runAndReport } from './report';

/** In Base64. Only an executable defines it. */
declare const EMBEDDED_BYTECODE: string | undefined;

function findProgram(): { path: string; files: SourceTree } {
  if (typeof EMBEDDED_BYTECODE === 'string') {
    const bytes = Buffer.from(EMBEDDED_BYTECODE, 'base64');
    return { path: absolutePath(process.execPath), files: { ...diskTree, readBytes: () => bytes } };
  }
  const path = absolutePath(__filename.replace(/\.cjs$/, FORMAT_EXTENSIONS.bytecode));
  return { path, files: diskTree };
}

function run(): number {
  const { path, files } = findProgram();
  const runnable = execution.load(path, files).runnable!;
  const io = terminalIo(path, process.argv.slice(2), linkToMainThread());
  return runAndReport(runnable, io, {});
}

try {
  if (isMainThread) startProgramThread(__filename);
  else process.exit(run());
} catch (error) {
  process.exit(reportFault(error));
}
