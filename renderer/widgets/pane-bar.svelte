<!-- @component The row of controls at the top of a pane; `actions` go at its right end. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children, actions }: { children?: Snippet; actions?: Snippet } = $props();
</script>

<div class="bar">
  {@render children?.()}
  {#if actions}<div class="actions">{@render actions()}</div>{/if}
</div>

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    min-height: var(--bar-height);
    padding: 4px 6px 4px 12px;
  }

  .actions {
    display: flex;
    flex: none;
    align-items: center;
    margin-left: auto;
  }
</style>
