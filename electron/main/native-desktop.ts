import { homedir } from 'node:os';
import { normalize } from 'node:path';
import { clipboard, dialog, Menu, shell, type BrowserWindow } from 'electron';
import type { MenuState, PickOptions } from '../../shared/protocol/shell';
import type { Desktop } from '../host/services/desktop';
import { menuTemplate, textMenuTemplate } from './menu-template';
import type { StudioWindow } from './studio-window';

export function nativeDesktop(window: StudioWindow): Desktop {
  // It fires only where the page has no menu of its own to show.
  window.native.webContents.on('context-menu', (_event, clicked) => {
    const items = textMenuTemplate(clicked);
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window: window.native });
  });

  return {
    pick: (options) => pick(window.native, options),
    setMenu: (menus, onCommand) =>
      Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(menus, onCommand))),
    setMenuStates,
    setAppearance: (appearance) => window.setAppearance(appearance),
    setEdited: (edited) => window.setEdited(edited),
    reveal: (path) => shell.showItemInFolder(normalize(path)),
    copyText: (text) => void clipboard.writeText(text),
    paste: () => window.native.webContents.paste(),
    trash: (path) => shell.trashItem(normalize(path)),
    show: () => window.show(),
    close: () => window.close(),
  };
}

function setMenuStates(states: readonly MenuState[]): void {
  for (const { id, enabled, checked = false } of states) {
    const item = Menu.getApplicationMenu()?.getMenuItemById(id);
    if (item) Object.assign(item, { enabled, checked });
  }
}

async function pick(parent: BrowserWindow, options: PickOptions): Promise<string | null> {
  const { kind, title, defaultPath, filters } = options;
  // Given no place to start, Electron 43 and later would start in Downloads.
  const common = { title, filters, defaultPath: normalize(defaultPath || homedir()) };
  if (kind === 'save') {
    const { canceled, filePath } = await dialog.showSaveDialog(parent, {
      ...common,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return canceled || !filePath ? null : filePath;
  }
  const { canceled, filePaths } = await dialog.showOpenDialog(parent, {
    ...common,
    properties: kind === 'file' ? ['openFile'] : ['openDirectory', 'createDirectory'],
  });
  return canceled ? null : (filePaths[0] ?? null);
}
