<script lang="ts">
  import Button from '../widgets/button.svelte';
  import EmptyState from '../widgets/empty-state.svelte';

  const { reason }: { reason: string } = $props();
</script>

<main>
  <EmptyState text="Joopathon Studio could not start. {reason}">
    <Button onclick={() => location.reload()}>Try again</Button>
  </EmptyState>
</main>

<style>
  main {
    display: flex;
    height: 100%;
  }
</style>
