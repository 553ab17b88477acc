import { SHELL, type MenuItem, type MenuState } from '../../shared/protocol/shell';
import { host } from '../host';
import { isDialogOpen } from '../widgets/overlay';
import { commandIds, commandOf, isEnabled, runCommand, type Menu } from '../workbench/commands';
import type { CommandId } from '../workbench/ids';
import { toAccelerator } from '../workbench/keys';
import { watch } from '../workbench/watch.svelte';
import { workspace } from '../workbench/workspace.svelte';
import type { MenuBar } from './bars';

type Role = Extract<MenuItem, { kind: 'role' }>['role'];

const TEXT_FIELD_COMMANDS: readonly CommandId[] = ['edit.undo', 'edit.redo', 'edit.select-all'];

export function keepNativeMenu(menus: MenuBar): void {
  void host.request(SHELL.setMenu, Object.entries(menus).map(submenu));
  let sent = commandIds().map(stateOf);
  watch(
    () => commandIds().map(stateOf),
    (states) => {
      const changed = states.filter(
        ({ enabled, checked }, at) => enabled !== sent[at].enabled || checked !== sent[at].checked,
      );
      sent = states;
      if (changed.length > 0) void host.request(SHELL.setMenuStates, changed);
    },
  );
  host.on(SHELL.menuCommand, (message) => {
    const id = commandIds().find((known) => known === message.id);
    if (id === undefined) return;
    if (!isDialogOpen() || TEXT_FIELD_COMMANDS.includes(id)) void runCommand(id);
  });
}

function stateOf(id: CommandId): MenuState {
  return { id, enabled: isEnabled(id), checked: commandOf(id).checked?.() };
}

function submenu([name, menu]: [string, Menu]): MenuItem {
  const groups = menu.map((group) => group.map(commandItem));
  if (name === 'File' && !workspace.isMac) groups.push(roles('quit'));
  if (name === 'Edit') groups.splice(1, 0, roles('cut', 'copy', 'paste'));
  const items = groups.flatMap((group): MenuItem[] => [{ kind: 'separator' }, ...group]).slice(1);
  return { kind: 'submenu', label: name, items };
}

function roles(...names: Role[]): MenuItem[] {
  return names.map((role) => ({ kind: 'role', role }));
}

function commandItem(id: CommandId): MenuItem {
  const command = commandOf(id);
  const editorOnly = command.editorOnly && !TEXT_FIELD_COMMANDS.includes(id);
  return {
    kind: 'command',
    ...stateOf(id),
    label: command.title,
    accelerator: toAccelerator({ keys: command.keys, editorOnly }, workspace.isMac),
  };
}
