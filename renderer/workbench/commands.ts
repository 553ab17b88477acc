/** The one registry behind the menus, the palette, the toolbar and the keys. */
import { isDesktop } from '../host';
import type { MenuGroups, MenuItem } from '../widgets/menu';
import { reportError } from '../widgets/notices.svelte';
import { isDialogOpen } from '../widgets/overlay';
import type { CommandId } from './ids';
import { chordsOf, displayKeys, normalizeChord } from './keys';
import { workspace } from './workspace.svelte';

export interface Command {
  readonly title: string;
  /** Such as `Mod+Shift+P`, where Mod is Ctrl or Cmd. Of commands that share one, the enabled runs. */
  readonly keys?: readonly string[];
  /** The keys act only while the editor has the focus. */
  readonly editorOnly?: boolean;
  /** In a browser it has no keys and no place in a menu. */
  readonly desktopOnly?: boolean;
  /** These are tracked: read reactive state in them. */
  enabled?(): boolean;
  checked?(): boolean;
  /** If it throws or rejects, the message is shown in a notice. */
  run(): unknown;
}

/** By id. These tables are in the start-up bundle, so a command `import()`s whatever is heavy. */
export type Commands = Readonly<Record<string, Command>>;

/** A line is drawn between groups. */
export type Menu = readonly (readonly CommandId[])[];

let registered: Commands = {};

export function registerCommands(commands: Readonly<Record<CommandId, Command>>): void {
  registered = commands;
}

export function commandOf(id: CommandId): Command {
  return registered[id];
}

function isAvailable(id: CommandId): boolean {
  return isDesktop || !commandOf(id).desktopOnly;
}

export function commandIds(): CommandId[] {
  return (Object.keys(registered) as CommandId[]).filter(isAvailable);
}

export function isEnabled(id: CommandId): boolean {
  return commandOf(id).enabled?.() ?? true;
}

/** Does nothing if the command is disabled. Never rejects. */
export async function runCommand(id: CommandId): Promise<void> {
  try {
    if (isEnabled(id)) await commandOf(id).run();
  } catch (error) {
    reportError(error);
  }
}

export function shownKeys(id: CommandId): string | undefined {
  const chord = commandOf(id).keys?.[0];
  return chord && displayKeys(chord, workspace.isMac);
}

export function menuItemsOf(menu: Menu): MenuGroups {
  return menu
    .map((group) => group.filter(isAvailable).map(toMenuItem))
    .filter((group) => group.length > 0);
}

function toMenuItem(id: CommandId): MenuItem {
  const command = commandOf(id);
  return {
    label: command.title,
    keys: shownKeys(id),
    enabled: isEnabled(id),
    checked: command.checked?.(),
    run: () => runCommand(id),
  };
}

/** In the editor a command comes before CodeMirror's keys; elsewhere, after the focused control. */
export function listenForKeys(): void {
  const isInEditor = (event: Event): boolean =>
    event.target instanceof Element && event.target.matches('[data-document] .cm-content');
  window.addEventListener('keydown', (event) => isInEditor(event) && runKey(event, true), true);
  window.addEventListener('keydown', (event) => !isInEditor(event) && runKey(event, false));
}

let byChord: Map<string, CommandId[]> | null = null;

function commandsBoundTo(chord: string): readonly CommandId[] {
  if (byChord === null) {
    byChord = new Map();
    for (const id of commandIds()) {
      for (const key of commandOf(id).keys ?? []) {
        const spelt = normalizeChord(key, workspace.isMac);
        byChord.set(spelt, [...(byChord.get(spelt) ?? []), id]);
      }
    }
  }
  return byChord.get(chord) ?? [];
}

function runKey(event: KeyboardEvent, isInEditor: boolean): void {
  if (event.defaultPrevented || event.isComposing) return;
  const bound = chordsOf(event)
    .flatMap(commandsBoundTo)
    .filter((id) => isInEditor || !commandOf(id).editorOnly);
  const chosen = isDialogOpen() ? undefined : bound.find(isEnabled);
  // A disabled command still keeps its key from the browser, where F5 would reload the page.
  if (chosen || bound.some((id) => !commandOf(id).editorOnly)) event.preventDefault();
  if (!chosen) return;
  event.stopPropagation();
  void runCommand(chosen);
}
