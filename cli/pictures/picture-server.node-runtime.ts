/** The thread that serves a program's pictures to a browser on this machine, and opens one. */
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { workerData } from 'node:worker_threads';
import { GatedServer } from '../../electron/host/server/gated-server';
import { ThreadInterrupts } from '../../electron/host/system/thread-interrupts';
import { Audience } from './audience';
import { browserCommand } from './browser-command';
import type { FromServer, ServerSetup, ToServer } from './messages';

/** The page's script, which the packager puts before this one. */
declare const VIEWER_SCRIPT: string;

const { name, port, wakings } = workerData as ServerSetup;
const program = new ThreadInterrupts(wakings);

function tell(message: FromServer): void {
  port.postMessage(message);
  program.wake();
}

const hash = createHash('sha256').update(VIEWER_SCRIPT).digest('base64');
const PAGE = {
  headers: {
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Security-Policy':
      `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline';` +
      ` img-src data:; connect-src 'self'; frame-ancestors 'none'`,
  },
  body: `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
<title>Picture</title><body><script>${VIEWER_SCRIPT}</script>`,
};

/** If that fails, the user still has the address. */
function openBrowser(address: string): void {
  const [command, ...args] = browserCommand(address) ?? [];
  if (!command) return;
  spawn(command, args, { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}

async function serve(): Promise<void> {
  const audience = new Audience(name, tell);
  const { address } = await GatedServer.listen(0, {
    refusal: 'Open the address that the program printed, with its token.\n',
    fileAt: (path) => (path === '/' ? PAGE : null),
    connect: (socket) => audience.admit(socket),
  });
  openBrowser(address);
  tell({ kind: 'listening', address });
  port.on('message', (message: ToServer) => audience.accept(message));
}

function fail(error: unknown): void {
  tell({ kind: 'failed', reason: (error as Error).message });
}

process.on('uncaughtException', fail);
serve().catch(fail);
