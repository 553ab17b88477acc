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

export async function showContextMenu(event: MouseEvent, groups: MenuGroups): Promise<void> {
  event.preventDefault();
  const { default: ContextMenu } = await import('./context-menu.svelte');
  const props = { groups, x: event.clientX, y: event.clientY };
  const chosen = await showOverlay<MenuItem, ContextMenuProps>(ContextMenu, props);
  await chosen?.run();
}
