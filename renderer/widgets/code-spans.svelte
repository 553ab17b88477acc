<!-- @component A message in which what stands between backticks is shown as code. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

{#each text.split(/`([^`]+)`/) as part, index (index)}
  {#if index % 2 === 1}<code>{part}</code>{:else}{part}{/if}
{/each}

<style>
  code {
    padding: 0 3px;
    border-radius: 3px;
    background: var(--surface-hover);
    font-size: 0.94em;
  }
</style>
