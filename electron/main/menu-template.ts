import type { ContextMenuParams, MenuItemConstructorOptions as NativeItem } from 'electron';
import type { MenuItem } from '../../shared/protocol/shell';

/** Only under `npm run dev`. */
const DEVELOP_MENU: NativeItem = { label: 'Develop', submenu: [{ role: 'toggleDevTools' }] };

/** The renderer's menus in Electron's terms, after the application menu that macOS expects. */
export function menuTemplate(menus: MenuItem[], onCommand: (id: string) => void): NativeItem[] {
  function toNative(item: MenuItem): NativeItem {
    switch (item.kind) {
      case 'separator':
        return { type: 'separator' };
      case 'role':
        return { role: item.role };
      case 'submenu':
        return { label: item.label, submenu: item.items.map(toNative) };
      case 'command':
        return {
          id: item.id,
          // A label may be a project's name, and a single `&` would mark an access key.
          label: item.label.replaceAll('&', '&&'),
          type: item.checked === undefined ? 'normal' : 'checkbox',
          checked: item.checked ?? false,
          enabled: item.enabled,
          accelerator: item.accelerator,
          registerAccelerator: false,
          click: () => onCommand(item.id),
        };
    }
  }
  const first: NativeItem[] = process.platform === 'darwin' ? [{ role: 'appMenu' }] : [];
  const last = process.env.JOOP_RELOAD_ON_BUILD ? [DEVELOP_MENU] : [];
  return [...first, ...menus.map(toNative), ...last];
}

/** For a right click in a text field or on selected text; empty anywhere else. */
export function textMenuTemplate(clicked: ContextMenuParams): NativeItem[] {
  const { canCut, canCopy, canPaste } = clicked.editFlags;
  if (!clicked.isEditable) return clicked.selectionText === '' ? [] : [{ role: 'copy' }];
  return [
    { role: 'cut', enabled: canCut },
    { role: 'copy', enabled: canCopy },
    { role: 'paste', enabled: canPaste },
  ];
}
