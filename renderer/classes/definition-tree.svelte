<!-- @component Rows of definitions. A click or Enter goes to the source, and Space previews it. -->
<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import { documents } from '../editor/documents.svelte';
  import { pathOf, showLocation } from '../intelligence/locations';
  import { iconCopy } from '../widgets/icon-copy';
  import { showContextMenu } from '../widgets/menu';
  import Tree from '../widgets/tree.svelte';
  import { menuOf } from './actions';
  import { KINDS, natureOf } from '../outline/kinds';
  import { ROW_SHAPE, type Row } from './rows';

  interface Props {
    label: string;
    rows: readonly Row[];
    closed: SvelteSet<string>;
    selected: string | null;
    onselect?: (row: Row) => void;
  }

  let { label, rows, closed, selected = $bindable(), onselect }: Props = $props();

  function activate({ key, node, uri }: Row, event: MouseEvent | KeyboardEvent): void {
    const focus = 'key' in event && event.key === 'Enter';
    if (node && node.kind !== 'group') void showLocation(node.place, focus);
    else if (uri) void documents.open(pathOf(uri), { focus });
    else if (!closed.delete(key)) closed.add(key);
  }

  function showMenu(row: Row | null, event: MouseEvent): void {
    if (row?.node && row.kind !== 'group') void showContextMenu(event, menuOf(row.node));
  }

  /** A heading has already said that a field is private, or that a member is inherited. */
  function badgesOf({ node, role }: Row): readonly string[] {
    if (role) return [role];
    const said = node?.kind === 'field' ? ['inherited', 'private'] : ['inherited'];
    return node?.marks.filter((mark) => !said.includes(mark)) ?? [];
  }

  function afterName({ node }: Row): string {
    return [...(node?.parameters ?? []), node?.detail ?? ''].join(' ').trim();
  }

  function nameOf(row: Row): string {
    const { label, kind, node, role } = row;
    if (kind === 'heading' || kind === 'group') return label;
    const nature = node ? natureOf(node) : KINDS[kind].word;
    return [`${label} ${afterName(row)}`.trim(), nature, role].filter(Boolean).join(', ');
  }
</script>

<Tree
  {label}
  roots={rows}
  shape={ROW_SHAPE}
  toggled={closed}
  rowHeight={22}
  startOpen
  toggleOnClick={false}
  bind:selected
  attributes={(row) => ({ 'aria-label': nameOf(row), title: nameOf(row) })}
  {onselect}
  onactivate={activate}
  onmenu={showMenu}
>
  {#snippet row(row)}
    {#if row.kind === 'heading'}
      <span class="heading muted truncate">{row.label}</span>
    {:else}
      {@const { icon, color } = KINDS[row.kind]}
      <span class="icon" style:color {@attach iconCopy(icon)}></span>
      <span class="truncate">
        <span class:abstract={row.node?.marks.includes('abstract')}>{row.label}</span>
        <span class="muted">{afterName(row)}</span>
      </span>
      <span class="badges muted">{badgesOf(row).join(' ')}</span>
    {/if}
  {/snippet}
</Tree>

<style>
  .icon {
    display: grid;
  }

  .heading {
    font-size: 12px;
    font-weight: 600;
  }

  .abstract {
    padding-right: 2px;
    font-style: italic;
  }

  .badges {
    flex: none;
    margin-left: auto;
    font-size: 10.5px;
  }
</style>
