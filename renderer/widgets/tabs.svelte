<script lang="ts" generics="Id extends string">
  import { chooseSiblingByKey } from './roving';

  interface Props {
    label: string;
    tabs: readonly { id: Id; title: string; badge?: () => number }[];
    selected: Id;
    /** The id of the element that shows the selected tab. */
    panelId?: string;
    onselect: (id: Id) => void;
  }

  const { label, tabs, selected, panelId, onselect }: Props = $props();
</script>

<div role="tablist" aria-label={label}>
  {#each tabs as tab (tab.id)}
    {@const isSelected = tab.id === selected}
    {@const count = tab.badge?.() ?? 0}
    <button
      type="button"
      role="tab"
      aria-selected={isSelected}
      aria-controls={isSelected ? panelId : undefined}
      tabindex={isSelected ? 0 : -1}
      onclick={() => onselect(tab.id)}
      onkeydown={chooseSiblingByKey}
    >
      {tab.title}{#if count > 0}<span aria-hidden="true" data-count={count}></span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    min-width: 0;
    height: var(--bar-height);
    padding: 0 4px;
    overflow-x: auto;
  }

  div::-webkit-scrollbar {
    display: none;
  }

  button {
    position: relative;
    display: flex;
    align-items: center;
    gap: 5px;
    padding: 0 8px;
    border-radius: var(--radius);
    color: var(--text-muted);
    font-size: 12px;
    font-weight: 500;
    white-space: nowrap;
  }

  button:hover,
  button[aria-selected='true'] {
    color: var(--text);
  }

  button[aria-selected='true']::after {
    position: absolute;
    inset: auto 8px 0;
    height: 2px;
    border-radius: 2px 2px 0 0;
    background: var(--accent);
    content: '';
  }

  span::after {
    padding: 1px 6px;
    border-radius: 8px;
    background: var(--surface-selected);
    color: var(--text);
    content: attr(data-count);
    font-size: 10.5px;
  }
</style>
