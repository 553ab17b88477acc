<script lang="ts">
  import { allCommands } from '../workbench/commands';
  import { features, groupByHundreds } from '../workbench/features';
  import CommandButton from './command-button.svelte';

  /** Groups from this order on sit at the right. */
  const RIGHT_END = 800;

  const groups = groupByHundreds([
    ...allCommands().flatMap((command) =>
      command.toolbar ? [{ order: command.toolbar.order, place: command.toolbar, command }] : [],
    ),
    ...features.flatMap((feature) => feature.toolbarItems ?? []),
  ]);
  const firstAtRight = groups.find(([{ order }]) => order >= RIGHT_END);
</script>

<div class="toolbar" role="toolbar" aria-label="Toolbar">
  {#each groups as group (group)}
    <div class="group" class:right={group === firstAtRight}>
      {#each group as item (item)}
        {#if 'command' in item}
          <CommandButton command={item.command} place={item.place} />
        {:else}
          <item.component />
        {/if}
      {/each}
    </div>
  {/each}
</div>

<style>
  .toolbar {
    --control-height: 28px;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
    padding: 6px 10px;
    border-bottom: 1px solid var(--border);
  }

  .group {
    display: flex;
    align-items: center;
    gap: 3px;
  }

  .group + .group:not(.right)::before {
    height: 18px;
    margin-right: 5px;
    border-left: 1px solid var(--border-strong);
    content: '';
  }

  .right {
    margin-left: auto;
  }
</style>
