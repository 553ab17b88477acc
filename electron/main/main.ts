/** Electron's main process. The window opens first, and the host loads while it starts. */
import { app, dialog, Menu } from 'electron';
import { defaultDataFolder } from '../host/storage/places';
import { Storage } from '../host/storage/storage';
import { absolutePath } from '../host/system/disk';
import { pathOnCommandLine } from './command-line';
import { lockDown, registerScheme } from './security';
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

async function start(): Promise<void> {
  await app.whenReady();
  lockDown();
  const window = new StudioWindow(storage);
  const { attachHost } = await import('./attach-host');
  openFromSystem = attachHost(window, storage, startPath);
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
