/** The runtime of a zip, where `NAME.cjs` runs the `NAME.jpbc` beside it, and of an executable. */
import loadDisplay from 'lazy:./pictures/browser-display';
import type { Embedded } from '../electron/host/packager/embedded-runtime';
import { absolutePath, diskTree } from '../electron/host/system/disk';
import { terminalIo } from '../electron/host/system/terminal-io';
import { loadWithAssets } from '../shared/joopathon/bytecode-loading';
import type { Program } from '../shared/joopathon/code/program';
import type { Runnable } from '../shared/language/language';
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

type Engine = (program: Program) => Runnable;

export function runStandalone(engine: Engine): never {
  try {
    if (typeof EMBEDDED === 'object') {
      const { bytecode, kind } = EMBEDDED;
      process.exit(run(engine, process.execPath, { ...diskTree, readBytes: () => bytecode }, kind));
    }
    const file = __filename.replace(/\.cjs$/, FORMAT_EXTENSIONS.bytecode);
    process.exit(run(engine, file, diskTree, 'threaded'));
  } catch (error) {
    process.exit(reportFault(error));
  }
}

function run(engine: Engine, file: string, files: SourceTree, kind: Embedded['kind']): number {
  const path = absolutePath(file);
  const runnable = loadWithAssets(path, files, engine).runnable!;
  const link = kind === 'threaded' ? linkToMainThread() : undefined;
  const io = terminalIo(path, process.argv.slice(2), link);
  return runAndShow(runnable, io, kind === 'brief' ? { engine: 'machine' } : {}, openDisplay);
}
