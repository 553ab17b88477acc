/** The thread that serves a program's pictures. */
import { workerData } from 'node:worker_threads';
import { ThreadInterrupts } from '../../electron/host/system/thread-interrupts';
import { Audience } from './audience';
import type { FromServer, ServerSetup, ToServer } from './messages';
import { servePictures } from './picture-site';

/** The page's script, which the packager puts before this one. */
declare const VIEWER_SCRIPT: string;

const { name, port, wakings } = workerData as ServerSetup;
const program = new ThreadInterrupts(wakings);
const audience = new Audience(name, tell);

function tell(message: FromServer): void {
  port.postMessage(message);
  program.wake();
}

function fail(error: unknown): void {
  tell({ kind: 'failed', reason: (error as Error).message });
}

process.on('uncaughtException', fail);
port.on('message', (message: ToServer) => audience.accept(message));
servePictures(audience, VIEWER_SCRIPT).then(
  ({ address }) => tell({ kind: 'listening', address }),
  fail,
);
