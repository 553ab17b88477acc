<script lang="ts">
  import EmptyState from '../widgets/empty-state.svelte';
  import { findCommand, runCommand, shownKeys } from '../workbench/commands';

  const suggestions = ['palette.files', 'file.new', 'palette.commands'].flatMap(
    (id) => findCommand(id) ?? [],
  );
</script>

<EmptyState text="No file is open.">
  <div>
    {#each suggestions as command (command.id)}
      <button type="button" onclick={() => runCommand(command.id)}>
        {command.title}<kbd>{shownKeys(command)}</kbd>
      </button>
    {/each}
  </div>
</EmptyState>

<style>
  div {
    display: grid;
  }

  button {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 32px;
    padding: 5px 10px;
    border-radius: var(--radius);
  }

  button:hover {
    background: var(--surface-hover);
  }
</style>
