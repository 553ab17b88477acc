<!-- @component A pane's buttons, at the end of its dock's tabs. In a narrow dock they go under those. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { tabRow } from './tab-row.svelte';

  const LEAST_FOR_TABS_PX = 240;

  const { children }: { children: Snippet } = $props();
  const row = tabRow();

  let width = $state(0);
  const isBeside = $derived(row.width - width >= LEAST_FOR_TABS_PX);

  $effect(() => {
    row.taken = isBeside ? width : 0;
    return () => (row.taken = 0);
  });
</script>

<div class:beside={isBeside} bind:clientWidth={width}>{@render children()}</div>

<style>
  div {
    display: flex;
    flex: none;
    align-items: center;
    align-self: flex-end;
    order: -1;
    height: var(--bar-height);
    padding: 0 6px;
  }

  .beside {
    position: absolute;
    right: 0;
    bottom: calc(100% + 1px);
  }
</style>
