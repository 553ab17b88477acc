<script lang="ts">
  import EmptyState from '../widgets/empty-state.svelte';
  import { focusWithin } from '../widgets/focus';
  import { commandOf, runCommand, shownKeys } from '../workbench/commands';
  import { tabs } from './tabs.svelte';

  const SUGGESTIONS = ['palette.files', 'file.new', 'palette.commands'] as const;

  function takeFocus(list: HTMLElement): void {
    if (!tabs.wantsFocus) return;
    tabs.wantsFocus = false;
    focusWithin(list);
  }
</script>

<EmptyState text="No file is open.">
  <div {@attach takeFocus}>
    {#each SUGGESTIONS as id (id)}
      <button type="button" onclick={() => runCommand(id)}>
        {commandOf(id).title}<kbd>{shownKeys(id)}</kbd>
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
