import type { MenuItemConstructorOptions as NativeItem } from 'electron';
import type { MenuItem } from '../../shared/protocol/shell';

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
  return [...first, ...menus.map(toNative)];
}
