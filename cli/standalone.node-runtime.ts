/** The runtime of a zip, where `NAME.cjs` runs the `NAME.jpbc` beside it, and of an executable. */
import loadDisplay from 'lazy:./pictures/browser-display';
import type { Embedded } from '../electron/host/packager/embedded-runtime';
import { absolutePath, diskTree } from '../electron/host/system/disk';
import { terminalIo } from '../electron/host/system/terminal-io';
import { execution } from '../shared/joopathon/bytecode-execution';
import { FORMAT_EXTENSIONS } from '../shared/packaging/formats';
import type { SourceTree } from '../shared/text/source-tree';
import { reportFault } from './fault';
import type * as BrowserDisplay from './pictures/browser-display';
import type { OpenDisplay } from './pictures/display';
import { linkToMainThread } from './program-thread';
import { runAndShow } from './report';

/** Only an executable defines it. */
declare const EMBEDDED: Embedded | undefined;
/** Only the distribution of a program that draws defines it. */
declare const PICTURE_SERVER: string;

const openDisplay: OpenDisplay = (...args) =>
  (loadDisplay() as typeof BrowserDisplay).inBrowser(() => PICTURE_SERVER)(...args);

function runAndExit(file: string, files: SourceTree, kind: Embedded['kind']): never {
  const path = absolutePath(file);
  const runnable = execution.load(path, files).runnable!;
  const link = kind === 'threaded' ? linkToMainThread() : undefined;
  const io = terminalIo(path, process.argv.slice(2), link);
  process.exit(
    runAndShow(runnable, io, kind === 'brief' ? { engine: 'machine' } : {}, openDisplay),
  );
}

try {
  if (typeof EMBEDDED === 'object') {
    const { bytecode, kind } = EMBEDDED;
    runAndExit(process.execPath, { ...diskTree, readBytes: () => bytecode }, kind);
  } else {
    runAndExit(__filename.replace(/\.cjs$/, FORMAT_EXTENSIONS.bytecode), diskTree, 'threaded');
  }
} catch (error) {
  process.exit(reportFault(error));
}
