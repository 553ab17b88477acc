<!-- @component A virtualised tree that fills the rest of a flex column. -->
<script lang="ts" generics="Node">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { SvelteSet } from 'svelte/reactivity';
  import { visibleRows, type TreeRow, type TreeShape } from './tree-rows';
  import VirtualRows from './virtual-rows.svelte';

  interface Props {
    label: string;
    roots: readonly Node[];
    shape: TreeShape<Node>;
    row: Snippet<[Node, boolean]>;
    rowHeight?: number;
    /** The keys of the branches that are open; with `startOpen`, of those that are closed. */
    toggled?: SvelteSet<string>;
    startOpen?: boolean;
    /** Whether a click on a branch opens and closes it, as one on its arrow always does. */
    toggleOnClick?: boolean;
    /** A key. Setting it scrolls that row into view. */
    selected?: string | null;
    attributes?: (node: Node) => HTMLAttributes<HTMLDivElement>;
    ontoggle?: (node: Node, isOpen: boolean) => void;
    /** The user moved to a row, by key or by click. */
    onselect?: (node: Node) => void;
    /** The user clicked a row, or pressed Enter or Space on it. */
    onactivate?: (node: Node, event: MouseEvent | KeyboardEvent) => void;
    onmenu?: (node: Node | null, event: MouseEvent) => void;
    /** Sees each key first, and keeps it by preventing its default. */
    onkeydown?: (event: KeyboardEvent, node: Node | null) => void;
  }

  const INDENT_PX = 14;
  const TYPING_PAUSE_MS = 700;

  let {
    label,
    roots,
    shape,
    row: content,
    rowHeight = 24,
    toggled = new SvelteSet(),
    startOpen = false,
    toggleOnClick = true,
    selected = $bindable(null),
    attributes,
    ...on
  }: Props = $props();

  let view: { focus(): void };
  let typed = { text: '', at: 0 };

  const rows = $derived(visibleRows(roots, shape, (key) => toggled.has(key) !== startOpen));
  const selectedIndex = $derived(rows.findIndex((row) => row.key === selected));

  export function focus(): void {
    view.focus();
  }

  function select(index: number): void {
    const row = rows[index];
    selected = row.key;
    on.onselect?.(row.node);
  }

  function toggle({ node, key, isOpen }: TreeRow<Node>): void {
    if (isOpen === undefined) return;
    if (!toggled.delete(key)) toggled.add(key);
    on.ontoggle?.(node, !isOpen);
  }

  function activate(index: number, event: MouseEvent | KeyboardEvent): void {
    const row = rows[index];
    const isOnArrow = row.isOpen !== undefined && (event.target as Element).closest('.arrow');
    if (isOnArrow || toggleOnClick) toggle(row);
    if (!isOnArrow) on.onactivate?.(row.node, event);
  }

  function jumpToTyped(event: KeyboardEvent): void {
    const continues = event.timeStamp - typed.at < TYPING_PAUSE_MS;
    typed = { text: (continues ? typed.text : '') + event.key.toLowerCase(), at: event.timeStamp };
    const start = Math.max(0, selectedIndex + (continues ? 0 : 1));
    for (let step = 0; step < rows.length; step++) {
      const index = (start + step) % rows.length;
      if (shape.text(rows[index].node).toLowerCase().startsWith(typed.text)) return select(index);
    }
  }

  function handleKey(event: KeyboardEvent): void {
    const row: TreeRow<Node> | undefined = rows[selectedIndex];
    on.onkeydown?.(event, row?.node ?? null);
    if (event.defaultPrevented || event.target !== event.currentTarget) return;
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    if (event.key === 'ArrowRight' && row) {
      if (!row.isOpen) toggle(row);
      else if (rows[selectedIndex + 1]?.parent === selectedIndex) select(selectedIndex + 1);
    } else if (event.key === 'ArrowLeft' && row) {
      if (row.isOpen) toggle(row);
      else if (row.parent >= 0) select(row.parent);
    } else if (/^\S$/u.test(event.key)) jumpToTyped(event);
    else return;
    event.preventDefault();
  }
</script>

<VirtualRows
  bind:this={view}
  role="tree"
  {label}
  items={rows}
  {rowHeight}
  selected={selectedIndex}
  attributes={(row) => ({
    'aria-level': row.depth + 1,
    'aria-expanded': row.isOpen,
    'aria-posinset': row.position,
    'aria-setsize': row.siblings,
    ...attributes?.(row.node),
  })}
  onselect={select}
  onactivate={activate}
  onmenu={on.onmenu && ((index, event) => on.onmenu?.(rows[index]?.node ?? null, event))}
  onkeydown={handleKey}
>
  {#snippet row({ node, depth, isOpen })}
    <span class="arrow" class:open={isOpen} style:margin-left="{depth * INDENT_PX - 4}px">
      {#if isOpen !== undefined}<ChevronRight size={14} />{/if}
    </span>
    {@render content(node, isOpen ?? false)}
  {/snippet}
</VirtualRows>

<style>
  .arrow {
    display: grid;
    flex: none;
    place-items: center;
    width: 16px;
    height: 100%;
    margin-right: -3px;
    color: var(--text-muted);
  }

  .open :global(svg) {
    rotate: 90deg;
  }
</style>
