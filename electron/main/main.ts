/** Electron's main process. The host loads while the window's own process is busy with the page. */
import { once } from 'node:events';
import { app, dialog, ipcMain, Menu } from 'electron';
import { IPC_CHANNEL } from '../../shared/protocol/bridge';
import { defaultDataFolder } from '../host/storage/places';
import { Storage } from '../host/storage/storage';
import { absolutePath } from '../host/system/disk';
import { pathOnCommandLine } from './command-line';
import { firstScriptSent, isOwnPage, lockDown, registerScheme } from './security';
import { becomeOnlyInstance } from './single-instance';
import { StudioWindow } from './studio-window';

if (!app.commandLine.hasSwitch('user-data-dir')) app.setPath('userData', defaultDataFolder());
const storage = new Storage(app.getPath('userData'));

// On macOS a file that is double-clicked comes as an event, perhaps before there is a window.
let startPath = pathOnCommandLine(process.argv, process.defaultApp === true);
let openFromSystem = (path: string): void => void (startPath = path);
app.on('open-file', (event, path) => {
  event.preventDefault();
  openFromSystem(absolutePath(path));
});

let comeForward = (): void => undefined;
function onLaterStart(path: string | null): void {
  if (path !== null) openFromSystem(path);
  comeForward();
}

async function start(): Promise<void> {
  if (!becomeOnlyInstance(startPath, onLaterStart)) return app.exit(0);
  await app.whenReady();
  lockDown();
  const window = new StudioWindow(storage);
  comeForward = () => window.comeForward();
  const { webContents } = window.native;

  // Any sooner, the page would wait for this process while it loads the host.
  const host = Promise.race([firstScriptSent(), once(webContents, 'did-stop-loading')])
    .then(() => import('./attach-host'))
    .then(({ attachHost }) => {
      const attached = attachHost(window, storage, startPath);
      openFromSystem = attached.open;
      return attached;
    });
  ipcMain.on(IPC_CHANNEL, (event) => {
    const { ports } = event;
    if (!isOwnPage(event, webContents) || ports.length !== 1) return;
    void host.then(({ connect }) => connect(ports[0]));
  });
  await host;
}

// In place of Electron's own dialog, which shows a stack trace.
function reportFault(error: Error): void {
  console.error(error);
  dialog.showErrorBox('Joopathon Studio met an internal error', error.message);
}

process.on('uncaughtException', reportFault);
registerScheme();
// The renderer brings the real menu, so building Electron's default one would be wasted time.
Menu.setApplicationMenu(null);
start().catch((error: Error) => {
  reportFault(error);
  app.exit(1);
});
