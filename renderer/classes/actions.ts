/** What can be done with a definition, from the browser or from the diagram. */
import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
import GitBranchPlus from '@lucide/svelte/icons/git-branch-plus';
import ListPlus from '@lucide/svelte/icons/list-plus';
import Network from '@lucide/svelte/icons/network';
import PackagePlus from '@lucide/svelte/icons/package-plus';
import type { Action } from '../../shared/language/intelligence';
import type { ClassBrowserNode as Node } from '../../shared/protocol/lsp';
import { documents } from '../editor/documents.svelte';
import { tabs } from '../editor/tabs.svelte';
import { actionsAt } from '../intelligence/actions';
import { pathOf, showLocation, startOf } from '../intelligence/locations';
import { references } from '../intelligence/references.svelte';
import { renameSymbol } from '../intelligence/rename';
import { pick } from '../widgets/dialogs';
import type { Icon } from '../widgets/icon';
import type { MenuGroups, MenuItem } from '../widgets/menu';
import { notify } from '../widgets/notices.svelte';
import { showOverlay } from '../widgets/overlay';
import { isType } from '../outline/class-index';
import NewClassDialog from './new-class-dialog.svelte';
import { outline } from './outline.svelte';

/** With an id, that type's box is brought into sight. */
export function openDiagram(id?: string): void {
  const wanted = [id];
  tabs.openView({
    id: 'class-diagram',
    title: 'Class diagram',
    icon: Network,
    props: { takeWantedId: () => wanted.pop() },
    load: () => import('./diagram-view.svelte'),
  });
}

export async function newClass(parent?: Node): Promise<void> {
  const index = await outline.current();
  if (index.modules.length === 0)
    return notify('Make a source file first, for the class to go in.');
  const uri = parent?.place.uri;
  const path = uri === undefined ? documents.active?.path : pathOf(uri);
  const props = { index, parentId: parent?.id, path };
  const show = await showOverlay<() => void, typeof props>(NewClassDialog, props);
  show?.();
}

async function write(node: Node, kind: Action['kind'], whenNone: string): Promise<void> {
  const items = await actionsAt(node.place, kind);
  if (items.length === 0) return notify(whenNone);
  const chosen = items.length === 1 ? items[0] : await pick({ label: 'What to write', items });
  await chosen?.run();
}

async function rename({ place }: Node): Promise<void> {
  await showLocation(place);
  const document = documents.find(pathOf(place.uri));
  if (document) await renameSymbol(document);
}

async function newObject(type: Node): Promise<void> {
  const [{ makeObject }, index] = await Promise.all([
    import('../console/bench'),
    outline.current(),
  ]);
  const parametersOf = (name: string): readonly string[] =>
    index.methodOf(type, name)?.parameters ?? [];
  await makeObject({ name: type.name, path: pathOf(type.place.uri), parametersOf });
}

export function questionsAbout(node: Node): MenuItem[] {
  const { name, kind, place } = node;
  const below = (label: string, title: string): MenuItem => ({
    label,
    run: () => references.findImplementations(title, startOf(place)),
  });
  return [
    { label: 'Find uses', run: () => references.findUses(name, startOf(place)) },
    kind === 'method' && below('Find overrides', `Overrides of ${name}`),
    kind === 'class' && below('Find subclasses', `Subclasses of ${name}`),
    kind === 'hedron' && below('Find what does it', `What does ${name}`),
  ].filter((item) => item !== false);
}

export function changesTo(node: Node): (MenuItem & { readonly icon: Icon })[] {
  const { name, kind, marks } = node;
  const isOwnField = kind === 'field' && !marks.includes('inherited');
  return [
    kind === 'class' &&
      !marks.includes('abstract') && {
        label: 'New object…',
        icon: PackagePlus,
        run: () => newObject(node),
      },
    kind === 'class' && { label: 'New subclass…', icon: GitBranchPlus, run: () => newClass(node) },
    kind === 'hedron' && {
      label: 'New class that does it…',
      icon: GitBranchPlus,
      run: () => newClass(node),
    },
    (kind === 'class' || isOwnField) && {
      label: 'Generate accessors',
      icon: ArrowLeftRight,
      run: () => write(node, 'refactor.accessors', `${name} lacks no accessor.`),
    },
    kind === 'class' && {
      label: 'Add missing abstract methods',
      icon: ListPlus,
      run: () => write(node, 'refactor.abstractMethods', `${name} lacks no abstract method.`),
    },
  ].filter((item) => item !== false);
}

export function menuOf(node: Node): MenuGroups {
  return [
    [
      { label: 'Go to source', run: () => showLocation(node.place) },
      ...(isType(node) ? [{ label: 'Show in diagram', run: () => openDiagram(node.id) }] : []),
    ],
    questionsAbout(node),
    [...changesTo(node), { label: 'Rename…', run: () => rename(node) }],
  ];
}
