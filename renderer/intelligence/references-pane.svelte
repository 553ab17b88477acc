<script lang="ts">
  import { summarize } from '../search/match-lists';
  import MatchTree from '../search/match-tree.svelte';
  import EmptyState from '../widgets/empty-state.svelte';
  import PaneBar from '../widgets/pane-bar.svelte';
  import { references } from './references.svelte';
</script>

{#if references.title === null}
  <EmptyState text="Put the cursor on a name and press Shift+F12. Its uses are listed here." />
{:else}
  <PaneBar>
    <h2 class="truncate">{references.title}</h2>
    <span class="muted">{summarize(references.files)}</span>
  </PaneBar>
  {#if references.files.length === 0}
    <EmptyState text="The project has none." />
  {:else}
    <MatchTree label={references.title} files={references.files} />
  {/if}
{/if}

<style>
  h2 {
    font-size: inherit;
    font-weight: 600;
  }
</style>
