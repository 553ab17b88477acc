<script lang="ts">
  import AfterEditor from './after-editor.svelte';
  import type { Toolbar } from './bars';
  import CommandButton from './command-button.svelte';

  const { left, right }: Toolbar = $props();
</script>

<div class="toolbar" role="toolbar" aria-label="Toolbar">
  <AfterEditor>
    {#each [...left, ...right] as group (group)}
      <div class="group" class:right={group === right[0]}>
        {#each group as Item (Item)}
          {#if 'id' in Item}<CommandButton {...Item} />{:else}<Item />{/if}
        {/each}
      </div>
    {/each}
  </AfterEditor>
</div>

<style>
  .toolbar {
    --control-height: 28px;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
    /* That of one row, whose buttons come only after the editor. */
    min-height: calc(var(--control-height) + 13px);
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
