<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { countLines } from '../../shared/tools/testing/coverage';
  import IconButton from '../widgets/icon-button.svelte';
  import List from '../widgets/list.svelte';
  import PaneBar from '../widgets/pane-bar.svelte';
  import { workspace } from '../workbench/workspace.svelte';
  import { results, type CoveredFile } from './test-results.svelte';

  const ROW_HEIGHT = 24;
  const MOST_ROWS_IN_VIEW = 8;

  const height = $derived(ROW_HEIGHT * Math.min(results.coverage.length, MOST_ROWS_IN_VIEW));

  function showFirstGap({ file, missed, partial }: CoveredFile): void {
    void file.open({ line: missed[0] ?? partial[0] ?? 1, column: 1 });
  }
</script>

<section aria-label="Coverage">
  <PaneBar>
    <h2 class="section-title">Coverage {countLines(results.coverage).percent}%</h2>
    {#snippet actions()}
      <IconButton icon={X} label="Hide coverage" onclick={() => (results.coverage = [])} />
    {/snippet}
  </PaneBar>
  <div class="files" style:height="{height}px">
    <List
      label="Coverage of each file"
      items={results.coverage}
      rowHeight={ROW_HEIGHT}
      onactivate={showFirstGap}
    >
      {#snippet row(file)}
        {@const { run, total, percent } = countLines([file])}
        <span class="truncate">{workspace.shorten(file.path)}</span>
        <span class="percent muted" title="{run} of {total} lines ran">{percent}%</span>
      {/snippet}
    </List>
  </div>
</section>

<style>
  section {
    padding-bottom: 6px;
    border-top: 1px solid var(--border);
  }

  .files {
    display: flex;
    flex-direction: column;
  }

  .percent {
    margin-left: auto;
    font-variant-numeric: tabular-nums;
  }
</style>
