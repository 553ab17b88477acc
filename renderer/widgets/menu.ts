import { showOverlay } from './overlay';

export interface MenuItem {
  readonly label: string;
  /** As they are shown. */
  readonly keys?: string;
  readonly enabled?: boolean;
  readonly checked?: boolean;
  run(): unknown;
}

/** A line is drawn between groups. */
export type MenuGroups = readonly (readonly MenuItem[])[];

export interface ContextMenuProps {
  readonly groups: MenuGroups;
  readonly x: number;
  readonly y: number;
}

export function showContextMenu(event: MouseEvent, groups: MenuGroups): Promise<void> {
  event.preventDefault();
  return showMenu({ groups, x: event.clientX, y: event.clientY });
}

export function showMenuBelow(element: Element, groups: MenuGroups): Promise<void> {
  const { left, bottom } = element.getBoundingClientRect();
  return showMenu({ groups, x: left, y: bottom });
}

async function showMenu(props: ContextMenuProps): Promise<void> {
  const { default: ContextMenu } = await import('./context-menu.svelte');
  const chosen = await showOverlay<MenuItem, ContextMenuProps>(ContextMenu, props);
  await chosen?.run();
}
