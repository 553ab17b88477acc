import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { GatedServer } from '../../electron/host/server/gated-server';
import { VIEWER_PATH } from '../../shared/protocol/viewer';
import type { Audience } from './audience';
import { browserCommand } from './browser-command';
import { PageLinks } from './page-links';

/** Serves the page whose script this is to a browser on this machine, and opens one. */
export async function servePictures(audience: Audience, script: string): Promise<GatedServer> {
  const hash = createHash('sha256').update(script).digest('base64');
  const page = {
    headers: {
      'Content-Type': 'text/html; charset=utf-8',
      'Content-Security-Policy':
        `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline';` +
        ` img-src data:; connect-src 'self'; frame-ancestors 'none'`,
    },
    body: `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
<title>Picture</title><body><script>${script}</script>`,
  };
  const links = new PageLinks(audience);
  const server = await GatedServer.listen(0, {
    refusal: 'Open the address that the program printed, with its token.\n',
    fileAt: (path) => (path === '/' ? page : null),
    hostPath: VIEWER_PATH,
    answer: (request, response, url) => links.answer(request, response, url),
  });
  openBrowser(server.address);
  return server;
}

/** If that fails, the user still has the address. */
function openBrowser(address: string): void {
  const [command, ...args] = browserCommand(address) ?? [];
  if (!command) return;
  spawn(command, args, { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}
