<!-- @component A click or Enter goes to a function's source, and Space previews it. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import {
    formatShare,
    formatTime,
    hottestFirst,
    type ProfiledFunction,
  } from '../../shared/tools/profiler/profile';
  import type { Measurement } from './measurement';
  import { profiler, type Column } from './profiler.svelte';

  const TITLES: Record<Column, string> = {
    name: 'Function',
    own: 'Own time',
    total: 'Total time',
    where: 'Where',
  };
  const COLUMNS = Object.keys(TITLES) as Column[];
  const PAGE_ROWS = 8;

  const { measurement }: { measurement: Measurement } = $props();
  const { compare } = new Intl.Collator('en', { numeric: true });

  let body: HTMLTableSectionElement;
  let selected = $state.raw<ProfiledFunction | null>(null);

  const { profile } = $derived(measurement);
  const { order } = $derived(profiler);
  const rows = $derived(
    hottestFirst(profile.functions).sort((a, b) => (order.isAscending ? 1 : -1) * ascending(a, b)),
  );

  function ascending(a: ProfiledFunction, b: ProfiledFunction): number {
    const { column } = order;
    if (column === 'where') return compare(measurement.whereIs(a), measurement.whereIs(b));
    return column === 'name' ? compare(a.name, b.name) : a[column] - b[column];
  }

  function sortBy(column: Column): void {
    const isText = column === 'name' || column === 'where';
    profiler.order = { column, isAscending: column === order.column ? !order.isAscending : isText };
  }

  function handleKey(event: KeyboardEvent, at: number): void {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const target = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      PageDown: at + PAGE_ROWS,
      PageUp: at - PAGE_ROWS,
      Home: 0,
      End: rows.length - 1,
    }[event.key];
    if (target !== undefined) body.rows[Math.max(0, Math.min(rows.length - 1, target))].focus();
    else if (event.key === 'Enter' || event.key === ' ') {
      void measurement.open(rows[at], event.key === 'Enter');
    } else return;
    event.preventDefault();
  }
</script>

{#snippet figures(time: number)}
  <td class="time" style:--share={formatShare(time, profile)}>
    {formatTime(time)} <span>{formatShare(time, profile)}</span>
  </td>
{/snippet}

<div>
  <table aria-label="Functions">
    <thead>
      <tr>
        {#each COLUMNS as column (column)}
          {@const direction = order.isAscending ? 'ascending' : 'descending'}
          {@const Arrow = order.isAscending ? ArrowUp : ArrowDown}
          <th
            class={column}
            scope="col"
            aria-sort={column === order.column ? direction : undefined}
          >
            <button type="button" onclick={() => sortBy(column)}>
              {TITLES[column]}
              {#if column === order.column}<Arrow size={12} />{/if}
            </button>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody bind:this={body}>
      {#each rows as row, at (row)}
        <tr
          class:selected={row === selected}
          class:leads={row.place !== null}
          tabindex={row === (selected ?? rows[0]) ? 0 : -1}
          onfocus={() => (selected = row)}
          onclick={() => measurement.open(row, false)}
          onkeydown={(event) => handleKey(event, at)}
        >
          <th scope="row" class={row.kind} title={row.name}>{row.name}</th>
          {@render figures(row.own)}
          {@render figures(row.total)}
          <td class="muted">{measurement.whereIs(row)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    flex: 1;
    min-height: 0;
    padding: 0 4px;
    overflow: auto;
    scroll-padding-top: 24px;
  }

  table {
    width: 100%;
    min-width: 440px;
    max-width: 960px;
    border-spacing: 0;
    table-layout: fixed;
  }

  th,
  td {
    height: 24px;
    padding: 0 8px;
    overflow: hidden;
    font-weight: normal;
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  thead th {
    position: sticky;
    top: 0;
    border-bottom: 1px solid var(--border);
    background: var(--surface-pane);
  }

  thead .own,
  thead .total {
    width: 130px;
    text-align: right;
  }

  button {
    display: inline-flex;
    align-items: center;
    gap: 3px;
    color: var(--text-muted);
    font-size: 12px;
    font-weight: 600;
  }

  [aria-sort] button {
    color: var(--text);
  }

  tbody th {
    font-family: var(--font-code);
    font-size: 12px;
  }

  .library {
    color: var(--syntax-builtin);
  }

  .system {
    color: var(--text-muted);
  }

  .time {
    background: linear-gradient(var(--hot) 0 0) right center / var(--share) 18px no-repeat;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  .time span {
    display: inline-block;
    width: 48px;
  }

  .leads {
    cursor: pointer;
  }

  tbody tr {
    outline-offset: -2px;
  }

  tbody tr:hover {
    background: var(--surface-hover);
  }

  tbody .selected {
    background: var(--surface-selected-idle);
  }
</style>
