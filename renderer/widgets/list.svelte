<!-- @component A virtualised list that fills the rest of a flex column. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import type { Rows } from './rows';
  import VirtualRows from './virtual-rows.svelte';

  interface Props {
    label: string;
    items: Rows<Item>;
    row: Snippet<[Item, number]>;
    rowHeight?: number;
    /** Text wraps, and a row grows past `rowHeight` to hold it. */
    wraps?: boolean;
    /** An index, or -1. Setting it scrolls that row into view. */
    selected?: number;
    /** The user moved to a row, by key or by click. */
    onselect?: (item: Item, index: number) => void;
    /** The user clicked a row, or pressed Enter or Space on it. */
    onactivate?: (item: Item, event: MouseEvent | KeyboardEvent) => void;
    onmenu?: (item: Item | null, event: MouseEvent) => void;
    onkeydown?: (event: KeyboardEvent) => void;
  }

  let {
    label,
    items,
    row,
    rowHeight = 24,
    wraps,
    selected = $bindable(-1),
    ...on
  }: Props = $props();
  let rows: { focus(): void };

  export function focus(): void {
    rows.focus();
  }

  function itemAt(index: number): Item {
    return items.slice(index, index + 1)[0];
  }

  function select(index: number): void {
    selected = index;
    on.onselect?.(itemAt(index), index);
  }
</script>

<VirtualRows
  bind:this={rows}
  role="listbox"
  {label}
  {items}
  {row}
  {rowHeight}
  {wraps}
  selected={selected < items.length ? selected : -1}
  onselect={select}
  onactivate={(index, event) => on.onactivate?.(itemAt(index), event)}
  onmenu={on.onmenu &&
    ((index, event) => on.onmenu?.(index < 0 ? null : (itemAt(index) ?? null), event))}
  onkeydown={on.onkeydown}
/>
