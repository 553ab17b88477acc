/** The one registry behind the menus, the palette, the toolbar and the keys. */
import type { Icon } from '../widgets/icon';
import type { MenuItem } from '../widgets/menu';
import { reportError } from '../widgets/notices.svelte';
import { isDialogOpen } from '../widgets/overlay';
import { allPanes, features, groupByHundreds, type Pane } from './features';
import { chordsOf, displayKeys, normalizeChord } from './keys';
import { layout } from './layout.svelte';
import { workspace } from './workspace.svelte';

export const MENU_NAMES = ['File', 'Edit', 'Selection', 'View', 'Go', 'Run', 'Help'] as const;
export type MenuName = (typeof MENU_NAMES)[number];

/** Wherever there is an `order`, a line is drawn between different hundreds. */
export interface Command {
  readonly id: string;
  readonly title: string;
  /** Such as `Mod+Shift+P`, where Mod is Ctrl or Cmd. Of commands that share one, the enabled runs. */
  readonly keys?: readonly string[];
  /** The keys act only while the editor has the focus. */
  readonly editorOnly?: boolean;
  readonly menu?: { readonly name: MenuName; readonly order: number };
  /** Its order in the editor's context menu. */
  readonly editorMenu?: number;
  readonly toolbar?: ToolbarPlace;
  /** These are tracked: read reactive state in them. */
  enabled?(): boolean;
  checked?(): boolean;
  /** If it throws or rejects, the message is shown in a notice. */
  run(): unknown;
}

export interface ToolbarPlace {
  readonly order: number;
  readonly icon: Icon;
  /** The accessible name, where it is not the title. */
  readonly label?: string;
  /** Without one, only the icon shows. */
  readonly style?: 'primary' | 'labelled';
}

let known: readonly Command[] | null = null;

export function allCommands(): readonly Command[] {
  known ??= [...features.flatMap((feature) => feature.commands ?? []), ...allPanes().map(showPane)];
  return known;
}

function showPane(pane: Pane): Command {
  const group = { left: 200, right: 300, bottom: 400 }[pane.side];
  return {
    id: `show.${pane.id}`,
    title: `Show ${pane.title}`,
    keys: pane.keys,
    menu: { name: 'View', order: group + pane.order },
    run: () => layout.focus(pane.id),
  };
}

export function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? true;
}

export function findCommand(id: string): Command | undefined {
  return allCommands().find((command) => command.id === id);
}

/** Does nothing if the command is disabled. Never rejects. */
export async function runCommand(id: string): Promise<void> {
  const command = findCommand(id);
  try {
    if (command && isEnabled(command)) await command.run();
  } catch (error) {
    reportError(error);
  }
}

export function shownKeys(command: Command | undefined): string | undefined {
  return command?.keys?.[0] && displayKeys(command.keys[0], workspace.isMac);
}

/** The commands for which `orderOf` gives a number, sorted and grouped by it. */
export function commandGroups(orderOf: (command: Command) => number | undefined): Command[][] {
  const placed = allCommands().flatMap((command) => {
    const order = orderOf(command);
    return order === undefined ? [] : [{ order, command }];
  });
  return groupByHundreds(placed).map((group) => group.map(({ command }) => command));
}

export function menuGroups(name: MenuName): Command[][] {
  return commandGroups(({ menu }) => (menu?.name === name ? menu.order : undefined));
}

export function toMenuItem(command: Command): MenuItem {
  return {
    label: command.title,
    keys: shownKeys(command),
    enabled: isEnabled(command),
    checked: command.checked?.(),
    run: () => runCommand(command.id),
  };
}

/** In the editor a command comes before CodeMirror's keys; elsewhere, after the focused control. */
export function listenForKeys(): void {
  const isInEditor = (event: Event): boolean =>
    event.target instanceof Element && event.target.matches('[data-document] .cm-content');
  window.addEventListener('keydown', (event) => isInEditor(event) && runKey(event, true), true);
  window.addEventListener('keydown', (event) => !isInEditor(event) && runKey(event, false));
}

let byChord: Map<string, Command[]> | null = null;

function commandsBoundTo(chord: string): readonly Command[] {
  if (byChord === null) {
    byChord = new Map();
    for (const command of allCommands()) {
      for (const key of command.keys ?? []) {
        const spelt = normalizeChord(key, workspace.isMac);
        byChord.set(spelt, [...(byChord.get(spelt) ?? []), command]);
      }
    }
  }
  return byChord.get(chord) ?? [];
}

function runKey(event: KeyboardEvent, isInEditor: boolean): void {
  if (event.defaultPrevented || event.isComposing) return;
  const bound = chordsOf(event)
    .flatMap(commandsBoundTo)
    .filter(({ editorOnly }) => isInEditor || !editorOnly);
  const command = isDialogOpen() ? undefined : bound.find(isEnabled);
  // A disabled command still keeps its key from the browser, where F5 would reload the page.
  if (command || bound.some(({ editorOnly }) => !editorOnly)) event.preventDefault();
  if (!command) return;
  event.stopPropagation();
  void runCommand(command.id);
}
