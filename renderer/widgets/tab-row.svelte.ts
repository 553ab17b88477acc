import { getContext, setContext } from 'svelte';

/** The row that a dock's tabs share with the buttons of the pane on show. Widths are in pixels. */
export class TabRow {
  width = $state(Infinity);
  /** How much of its end the buttons take. */
  taken = $state(0);
}

export function provideTabRow(): TabRow {
  return setContext(TabRow, new TabRow());
}

export function tabRow(): TabRow {
  return getContext(TabRow);
}
