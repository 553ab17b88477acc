<!-- @component Says what goes in a pane that has nothing to show. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { text, children }: { text: string; children?: Snippet } = $props();
</script>

<div>
  <p>{text}</p>
  {@render children?.()}
</div>

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 12px;
    min-height: 0;
    padding: 16px 24px;
  }

  p {
    max-width: 46ch;
    color: var(--text-muted);
    text-align: center;
  }
</style>
