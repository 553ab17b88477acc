import { app, type MessagePortMain } from 'electron';
import { SHELL } from '../../shared/protocol/shell';
import { WORKSPACE } from '../../shared/protocol/workspace';
import { isFolder } from '../host/files/folders';
import { Host } from '../host/host';
import type { Session } from '../host/session';
import type { Storage } from '../host/storage/storage';
import { nativeDesktop } from './native-desktop';
import { spawnUtilityProcess } from './spawn-utility-process';
import type { StudioWindow } from './studio-window';

export interface AttachedHost {
  /** Takes a page's end of the line, in place of any earlier page's. */
  connect(port: MessagePortMain): void;
  /** The system asks for a file or a folder. */
  open(path: string): void;
}

/** Puts a host behind the window. */
export function attachHost(
  window: StudioWindow,
  storage: Storage,
  startPath: string | null,
): AttachedHost {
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

  app.on('window-all-closed', () => {
    // A start from now on must open a window of its own.
    app.releaseSingleInstanceLock();
    void host.dispose().then(() => app.quit());
  });
  // A signal cannot answer a question, and what is unsaved is in the backups.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => window.close());

  async function open(path: string): Promise<void> {
    if (await isFolder(path)) host.history.chooseFolder(path);
    else host.history.chooseFile(path);
    if (current === null) host.history.current = path;
    else current.emit(WORKSPACE.openRequested, { path });
  }

  return { connect, open };
}
