<!--
  @component What `List` and `Tree` share: rows, of which only those in view exist.
  The container keeps the focus, so a row may scroll out of existence without losing it.
-->
<script lang="ts" generics="Item">
  import { tick, untrack, type Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { RowHeights } from './row-heights.svelte';
  import type { Rows } from './rows';

  interface Props {
    role: 'listbox' | 'tree';
    label: string;
    items: Rows<Item>;
    rowHeight: number;
    /** Text wraps, and a row grows past `rowHeight` to hold it. */
    wraps?: boolean;
    /** The selected row, or -1. It is scrolled into view whenever it changes. */
    selected: number;
    row: Snippet<[Item, number]>;
    attributes?: (item: Item) => HTMLAttributes<HTMLDivElement>;
    onselect: (index: number) => void;
    onactivate: (index: number, event: MouseEvent | KeyboardEvent) => void;
    onmenu?: (index: number, event: MouseEvent) => void;
    /** Sees each key first, and keeps it by preventing its default. */
    onkeydown?: (event: KeyboardEvent) => void;
  }

  /** How many rows exist beyond each edge. They come a few to a frame, after those in view. */
  const OVERSCAN = { least: 1, most: 13, step: 3 };

  const { role, label, items, rowHeight, wraps, selected, row, attributes, ...on }: Props =
    $props();
  const id = $props.id();

  let container: HTMLDivElement;
  let scrollTop = $state(0);
  let height = $state(0);
  let overscan = $state(OVERSCAN.least);

  const heights = new RowHeights(() => rowHeight);
  const pageSize = $derived(Math.max(1, Math.floor(height / rowHeight)));
  const topRow = $derived(
    Math.min(heights.rowAt(scrollTop, items.length), items.length - pageSize),
  );
  const first = $derived(Math.max(0, topRow - overscan));
  const shown = $derived(items.slice(first, first + pageSize + 2 * overscan + 1));
  const selectedIsShown = $derived(selected >= first && selected < first + shown.length);
  const rowToReveal = $derived(selected);

  $effect(() => {
    const index = rowToReveal;
    if (index >= 0) untrack(() => reveal(index));
  });

  $effect(() => {
    if (overscan >= OVERSCAN.most) return;
    const request = requestAnimationFrame(() => (overscan += OVERSCAN.step));
    return () => cancelAnimationFrame(request);
  });

  export function focus(): void {
    container.focus();
  }

  function reveal(index: number): void {
    const lowest = heights.topOf(index + 1) - container.clientHeight;
    container.scrollTop = Math.min(heights.topOf(index), Math.max(container.scrollTop, lowest));
    scrollTop = container.scrollTop;
    // How tall the rows around it are is known only once they exist.
    if (wraps)
      void tick().then(() =>
        document.getElementById(`${id}-${index}`)?.scrollIntoView({ block: 'nearest' }),
      );
  }

  function measure(element: HTMLElement, index: number): () => void {
    const observer = new ResizeObserver(() => heights.measure(index, element.offsetHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }

  function handleKey(event: KeyboardEvent): void {
    on.onkeydown?.(event);
    if (event.defaultPrevented || event.target !== container || items.length === 0) return;
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const targets: Record<string, number | undefined> = {
      ArrowDown: selected + 1,
      ArrowUp: selected - 1,
      PageDown: selected + pageSize,
      PageUp: selected - pageSize,
      Home: 0,
      End: items.length - 1,
    };
    const target = targets[event.key];
    if (target !== undefined) on.onselect(Math.max(0, Math.min(items.length - 1, target)));
    else if ((event.key === 'Enter' || event.key === ' ') && selected >= 0) {
      on.onactivate(selected, event);
    } else return;
    event.preventDefault();
  }

  function indexAt(event: MouseEvent): number {
    const element = (event.target as Element).closest<HTMLElement>('[data-row]');
    return element ? Number(element.dataset.row) : -1;
  }

  function handleClick(event: MouseEvent): void {
    const index = indexAt(event);
    if (index < 0) return;
    on.onselect(index);
    on.onactivate(index, event);
  }

  function handleMenu(event: MouseEvent): void {
    if (!on.onmenu) return;
    event.preventDefault();
    const isPointer = event.button === 2 || event.ctrlKey;
    const index = isPointer ? indexAt(event) : selected;
    if (index >= 0) on.onselect(index);
    on.onmenu(index, event);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  bind:this={container}
  bind:clientHeight={height}
  class="rows"
  class:wraps
  {role}
  tabindex="0"
  aria-label={label}
  aria-activedescendant={selectedIsShown ? `${id}-${selected}` : undefined}
  onscroll={() => (scrollTop = container.scrollTop)}
  onkeydown={handleKey}
  onclick={handleClick}
  oncontextmenu={handleMenu}
>
  <div
    style:padding-top="{heights.topOf(first)}px"
    style:padding-bottom="{heights.topOf(items.length) - heights.topOf(first + shown.length)}px"
  >
    {#each shown as item, offset (first + offset)}
      {@const index = first + offset}
      <div
        id="{id}-{index}"
        class="row"
        role={role === 'tree' ? 'treeitem' : 'option'}
        aria-selected={index === selected}
        aria-posinset={index + 1}
        aria-setsize={items.length}
        data-row={index}
        style:--row-height="{rowHeight}px"
        {@attach wraps && ((element) => measure(element, index))}
        {...attributes?.(item)}
      >
        {@render row(item, index)}
      </div>
    {/each}
  </div>
</div>

<style>
  .rows {
    flex: 1;
    min-height: 0;
    padding: 0 4px;
    overflow: hidden auto;
    overflow-anchor: none;
    contain: strict;
  }

  .rows[aria-activedescendant] {
    outline: none;
  }

  .row {
    display: flex;
    align-items: center;
    gap: 6px;
    height: var(--row-height);
    padding: 0 8px;
    overflow: hidden;
    border-radius: var(--radius);
    white-space: nowrap;
    cursor: pointer;
  }

  .wraps .row {
    align-items: start;
    height: auto;
    min-height: var(--row-height);
    white-space: normal;
  }

  .row:hover {
    background: var(--surface-hover);
  }

  .row[aria-selected='true'] {
    background: var(--surface-selected-idle);
  }

  .rows:focus .row[aria-selected='true'] {
    background: var(--surface-selected);
  }

  .rows:focus-visible .row[aria-selected='true'] {
    box-shadow: inset 0 0 0 1px var(--accent);
  }
</style>
