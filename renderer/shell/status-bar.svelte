<script lang="ts">
  import AfterEditor from './after-editor.svelte';
  import type { StatusBar } from './bars';

  const { left, right }: StatusBar = $props();
</script>

<footer aria-label="Status bar">
  <AfterEditor>
    {#each [left, right] as items (items)}
      <div>
        {#each items as Item (Item)}<Item />{/each}
      </div>
    {/each}
  </AfterEditor>
</footer>

<style>
  footer {
    display: flex;
    justify-content: space-between;
    height: 25px;
    padding: 0 6px;
    border-top: 1px solid var(--border);
    color: var(--text-muted);
    font-size: 12px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  div {
    display: flex;
  }

  div > :global(*) {
    display: flex;
    align-items: center;
    gap: 5px;
    padding: 0 8px;
  }

  div > :global(button:hover) {
    background: var(--surface-hover);
    color: var(--text);
  }
</style>
