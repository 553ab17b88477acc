import { app, ipcMain, type MessagePortMain } from 'electron';
import { IPC_CHANNEL } from '../../shared/protocol/bridge';
import { SHELL } from '../../shared/protocol/shell';
import { WORKSPACE } from '../../shared/protocol/workspace';
import { Host } from '../host/host';
import type { Session } from '../host/session';
import type { Storage } from '../host/storage/storage';
import { nativeDesktop } from './native-desktop';
import { isOwnPage } from './security';
import { spawnUtilityProcess } from './spawn-utility-process';
import type { StudioWindow } from './studio-window';

/** Puts a host behind the window. Gives the function by which the system asks for a file. */
export function attachHost(
  window: StudioWindow,
  storage: Storage,
  startPath: string | null,
): (path: string) => void {
  const { webContents } = window.native;
  const desktop = nativeDesktop(window);
  const host = new Host({ storage, desktop, spawn: spawnUtilityProcess, startPath });
  let current: Session | null = null;

  function connect(port: MessagePortMain): void {
    current?.close();
    const session = host.connect({
      send: (text) => port.postMessage(text),
      onMessage: (listener) => port.on('message', ({ data }) => listener(data)),
    });
    current = session;
    window.setEdited(false);
    window.askToClose = () => session.emit(SHELL.closeRequested, undefined);
    port.on('close', () => {
      session.close();
      if (current === session) window.askToClose = null;
    });
    port.start();
  }

  ipcMain.on(IPC_CHANNEL, (event) => {
    if (isOwnPage(event, webContents) && event.ports.length === 1) connect(event.ports[0]);
  });
  app.on('window-all-closed', () => void host.dispose().then(() => app.quit()));
  // A signal cannot answer a question, and what is unsaved is in the backups.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => window.close());

  return (path) => {
    host.history.chooseFile(path);
    current?.emit(WORKSPACE.openRequested, { path });
  };
}
