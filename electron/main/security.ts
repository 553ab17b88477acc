import { app, protocol, session, type IpcMainEvent, type WebContents } from 'electron';
import { readAsset } from '../host/server/assets';

const SCHEME = 'joop';
export const PAGE_URL = `${SCHEME}://studio/`;

const OTHER_SCHEMES = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*', 'file:///*'];

/** Must be called before the application is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

/** Serves the renderer from its own scheme, and allows a page nothing else. */
export function lockDown(): void {
  // Its successor, `handle`, loads Node's `fetch` and streams first, while the page waits.
  protocol.registerBufferProtocol(SCHEME, ({ url }, answer) => {
    const asset = url.startsWith(PAGE_URL) ? readAsset(new URL(url).pathname) : null;
    if (asset === null) return answer({ statusCode: 404, data: Buffer.alloc(0) });
    answer({ data: asset.body, headers: asset.headers });
  });

  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.webRequest.onBeforeRequest({ urls: OTHER_SCHEMES }, (_details, answer) =>
    answer({ cancel: true }),
  );
  // The spelling checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);

  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-navigate', (event) => {
      // A reload counts as a navigation.
      if (event.url !== PAGE_URL) event.preventDefault();
    });
  });
}

/** Settles when the page has all of its first script, and is busy compiling it. */
export function firstScriptSent(): Promise<void> {
  const { webRequest } = session.defaultSession;
  return new Promise((resolve) => {
    webRequest.onCompleted({ urls: [`${PAGE_URL}*.js`] }, () => {
      webRequest.onCompleted(null);
      resolve();
    });
  });
}

/** Whether a message comes from the top frame of our own page, in our own window. */
export function isOwnPage({ sender, senderFrame }: IpcMainEvent, contents: WebContents): boolean {
  return (
    sender === contents && senderFrame?.parent === null && senderFrame.url.startsWith(PAGE_URL)
  );
}
