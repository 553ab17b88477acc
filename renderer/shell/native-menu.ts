import { SHELL, type MenuItem } from '../../shared/protocol/shell';
import { host } from '../host';
import { isDialogOpen } from '../widgets/overlay';
import {
  isEnabled,
  MENU_NAMES,
  menuGroups,
  runCommand,
  type Command,
  type MenuName,
} from '../workbench/commands';
import { toAccelerator } from '../workbench/keys';
import { watch } from '../workbench/watch.svelte';
import { workspace } from '../workbench/workspace.svelte';

type Role = Extract<MenuItem, { kind: 'role' }>['role'];

/** Stepping toggles commands many times a second, and each change rebuilds the whole menu. */
const UPDATE_DELAY_MS = 100;
const TEXT_FIELD_COMMANDS = ['edit.undo', 'edit.redo', 'edit.select-all'];

export function keepNativeMenu(): void {
  let latest = '';
  let timer: ReturnType<typeof setTimeout> | undefined;
  watch(
    () => MENU_NAMES.map(submenu),
    (menus) => {
      const described = JSON.stringify(menus);
      if (described === latest) return;
      clearTimeout(timer);
      timer = setTimeout(() => host.request(SHELL.setMenu, menus), latest ? UPDATE_DELAY_MS : 0);
      latest = described;
    },
  );
  host.on(SHELL.menuCommand, ({ id }) => {
    if (!isDialogOpen() || TEXT_FIELD_COMMANDS.includes(id)) void runCommand(id);
  });
}

function submenu(name: MenuName): MenuItem {
  const groups = menuGroups(name).map((group) => group.map(commandItem));
  if (name === 'File' && !workspace.isMac) groups.push(roles('quit'));
  if (name === 'Edit') groups.splice(1, 0, roles('cut', 'copy', 'paste'));
  const items = groups.flatMap((group): MenuItem[] => [{ kind: 'separator' }, ...group]).slice(1);
  return { kind: 'submenu', label: name, items };
}

function roles(...names: Role[]): MenuItem[] {
  return names.map((role) => ({ kind: 'role', role }));
}

function commandItem(command: Command): MenuItem {
  return {
    kind: 'command',
    id: command.id,
    label: command.title,
    accelerator: command.keys?.[0] && toAccelerator(command.keys[0]),
    enabled: isEnabled(command),
    checked: command.checked?.(),
  };
}
