import { SHELL, type MenuItem, type MenuState } from '../../shared/protocol/shell';
import { host } from '../host';
import { isDialogOpen } from '../widgets/overlay';
import {
  allCommands,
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

const TEXT_FIELD_COMMANDS = ['edit.undo', 'edit.redo', 'edit.select-all'];

export function keepNativeMenu(): void {
  void host.request(SHELL.setMenu, MENU_NAMES.map(submenu));
  let sent = allCommands().map(stateOf);
  watch(
    () => allCommands().map(stateOf),
    (states) => {
      const changed = states.filter(
        ({ enabled, checked }, at) => enabled !== sent[at].enabled || checked !== sent[at].checked,
      );
      sent = states;
      if (changed.length > 0) void host.request(SHELL.setMenuStates, changed);
    },
  );
  host.on(SHELL.menuCommand, ({ id }) => {
    if (!isDialogOpen() || TEXT_FIELD_COMMANDS.includes(id)) void runCommand(id);
  });
}

function stateOf(command: Command): MenuState {
  return { id: command.id, enabled: isEnabled(command), checked: command.checked?.() };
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
    ...stateOf(command),
    label: command.title,
    accelerator: command.keys?.[0] && toAccelerator(command.keys[0]),
  };
}
