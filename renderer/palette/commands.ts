import { baseName, folderOf, joinPath } from '../../shared/project/paths';
import { FILES } from '../../shared/protocol/files';
import { documents } from '../editor/documents.svelte';
import { iconOfFile } from '../editor/file-kinds';
import { host } from '../host';
import { pick, type PickItem } from '../widgets/dialogs';
import { fuzzyFilter } from '../widgets/fuzzy';
import {
  commandIds,
  commandOf,
  isEnabled,
  runCommand,
  shownKeys,
  type Commands,
} from '../workbench/commands';
import { workspace } from '../workbench/workspace.svelte';

interface Choice extends PickItem {
  run(): unknown;
}

/** The ids of the commands that were chosen here, the latest last. */
const used: string[] = [];

function commandChoices(): Choice[] {
  return commandIds()
    .filter(isEnabled)
    .map((id) => ({ id, label: commandOf(id).title }))
    .sort(
      (a, b) => used.lastIndexOf(b.id) - used.lastIndexOf(a.id) || a.label.localeCompare(b.label),
    )
    .map(({ id, label }) => ({
      label,
      aside: shownKeys(id),
      run: () => {
        used.push(id);
        return runCommand(id);
      },
    }));
}

/** Open files come first. */
async function fileChoices(): Promise<Choice[]> {
  const { root } = workspace;
  const listed = root === null ? [] : (await host.request(FILES.listAll)).paths;
  const open = documents.all.map(({ path }) => workspace.shorten(path));
  return [...new Set([...open, ...listed])].map((path) => ({
    label: baseName(path),
    detail: path.includes('/') ? folderOf(path) : undefined,
    get icon() {
      return iconOfFile(path).icon;
    },
    run: () => documents.open(root === null || documents.find(path) ? path : joinPath(root, path)),
  }));
}

async function showCommands(): Promise<void> {
  const items = commandChoices();
  await (await pick({ label: 'Command palette', placeholder: 'Type a command', items }))?.run();
}

async function showFiles(): Promise<void> {
  const files = fileChoices();
  const choice = await pick({
    label: 'Quick open',
    placeholder: 'Type the name of a file, or > for commands',
    items: async (query) =>
      query.startsWith('>')
        ? fuzzyFilter(commandChoices(), query.slice(1))
        : fuzzyFilter(await files, query),
  });
  await choice?.run();
}

export const paletteCommands = {
  'palette.commands': {
    title: 'Command Palette…',
    keys: ['Mod+Shift+P'],
    run: showCommands,
  },
  'palette.files': {
    title: 'Go to File…',
    keys: ['Mod+P'],
    run: showFiles,
  },
} satisfies Commands;
