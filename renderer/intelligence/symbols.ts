import type { Location } from 'vscode-languageserver-protocol';
import type { ClassBrowserNode } from '../../shared/protocol/lsp';
import { KINDS } from '../outline/kinds';
import type { TextDocument } from '../editor/text-document.svelte';
import { pick, type PickItem } from '../widgets/dialogs';
import { fuzzyFilter } from '../widgets/fuzzy';
import { workspace } from '../workbench/workspace.svelte';
import { pathOf, showLocation, uriOf } from './locations';
import { ask } from './server';

const MOST_SYMBOLS = 100;

interface SymbolItem extends PickItem {
  readonly location: Location;
}

export async function pickFileSymbol({ path }: TextDocument): Promise<void> {
  const symbols = ask('joop/outline', { uris: [uriOf(path)] }).then((modules) =>
    flatten(modules.flatMap(({ nodes }) => nodes)),
  );
  await pickSymbol('Symbols in this file', async (query) => fuzzyFilter(await symbols, query));
}

export function pickProjectSymbol(): Promise<void> {
  return pickSymbol('Symbols in the project', async (query) => {
    const found = (await ask('workspace/symbol', { query })) ?? [];
    return found.slice(0, MOST_SYMBOLS).map(({ name, containerName, location }) => ({
      label: name,
      detail: containerName,
      aside: `${workspace.shorten(pathOf(location.uri))}:${location.range.start.line + 1}`,
      location,
    }));
  });
}

async function pickSymbol(
  label: string,
  items: (query: string) => Promise<SymbolItem[]>,
): Promise<void> {
  const chosen = await pick({ label, placeholder: `${label}: type a name`, items });
  if (chosen) await showLocation(chosen.location);
}

function flatten(nodes: readonly ClassBrowserNode[], container?: string): SymbolItem[] {
  return nodes.flatMap(({ name, kind, place, children }) => {
    const inner = flatten(children, name);
    if (kind === 'group') return inner;
    const { icon, word } = KINDS[kind];
    return [{ label: name, detail: container, aside: word, icon, location: place }, ...inner];
  });
}
