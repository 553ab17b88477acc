/** Every command, by id. Each is in the palette; `menus.ts` and `bars.ts` give some a place too. */
import { changeCommands } from '../changes/commands';
import { classCommands } from '../classes/commands';
import { consoleCommands } from '../console/commands';
import { debuggerCommands } from '../debugger/commands';
import { drawingCommands } from '../drawing/commands';
import { editCommands } from '../editor/edit-commands';
import { fileCommands } from '../editor/file-commands';
import { intelligenceCommands } from '../intelligence/commands';
import { manualCommands } from '../manual/commands';
import { packagerCommands } from '../packager/commands';
import { paletteCommands } from '../palette/commands';
import { problemCommands } from '../problems/commands';
import { profilerCommands } from '../profiler/commands';
import { projectTreeCommands } from '../project/commands';
import { pythonCommands } from '../python/commands';
import { runCommands } from '../run/commands';
import { searchCommands } from '../search/commands';
import { settingsCommands } from '../settings/commands';
import { shellCommands } from '../shell/commands';
import { syntaxCommands } from '../syntax/commands';
import { testBlockCommands } from '../test-blocks/commands';
import { testCommands } from '../tests/commands';
import { projectCommands } from '../welcome/commands';
import type { Command } from '../workbench/commands';
import type { PaneId } from '../workbench/ids';
import { layout } from '../workbench/layout.svelte';
import type { Pane } from '../workbench/pane';
import { PANES } from './panes';

function showPane({ id, title, keys }: Pane<PaneId>): [string, Command] {
  return [`show.${id}`, { title: `Show ${title}`, keys, run: () => layout.focus(id) }];
}

const paneCommands = Object.fromEntries(Object.values(PANES).flat().map(showPane)) as Record<
  `show.${PaneId}`,
  Command
>;

export const COMMANDS = {
  ...changeCommands,
  ...classCommands,
  ...consoleCommands,
  ...debuggerCommands,
  ...drawingCommands,
  ...editCommands,
  ...fileCommands,
  ...intelligenceCommands,
  ...manualCommands,
  ...packagerCommands,
  ...paletteCommands,
  ...paneCommands,
  ...problemCommands,
  ...profilerCommands,
  ...projectCommands,
  ...projectTreeCommands,
  ...pythonCommands,
  ...runCommands,
  ...searchCommands,
  ...settingsCommands,
  ...shellCommands,
  ...syntaxCommands,
  ...testCommands,
  ...testBlockCommands,
};

declare module '../workbench/ids' {
  interface Ids {
    command: keyof typeof COMMANDS;
  }
}
