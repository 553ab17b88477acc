<script lang="ts">
  import CodeSpans from '../widgets/code-spans.svelte';
  import EmptyState from '../widgets/empty-state.svelte';
  import List from '../widgets/list.svelte';
  import SeverityIcon from '../widgets/severity-icon.svelte';
  import { workspace } from '../workbench/workspace.svelte';
  import { problems } from './problems.svelte';
  import { showProblem } from './stepping';

  const items = $derived([
    ...problems.all.filter(({ severity }) => severity === 'error'),
    ...problems.all.filter(({ severity }) => severity !== 'error'),
  ]);
</script>

{#if items.length === 0}
  <EmptyState text="Nothing to mend. Mistakes in your code are listed here as you type." />
{:else}
  <div class="list">
    <List label="Problem list" {items} rowHeight={26} wraps onactivate={showProblem}>
      {#snippet row({ severity, message, hint, path, line, column })}
        <span class="icon"><SeverityIcon {severity} size={14} /></span>
        <span class="words">
          <CodeSpans text={message} />
          {#if hint}<span class="muted">— <CodeSpans text={hint} /></span>{/if}
        </span>
        <span class="place muted">{workspace.shorten(path)}:{line}:{column}</span>
      {/snippet}
    </List>
  </div>
{/if}

<style>
  .list {
    display: flex;
    flex: 1;
    flex-direction: column;
    padding-top: 4px;
  }

  .icon {
    display: flex;
    padding-top: 6px;
  }

  .words,
  .place {
    padding-block: 4px;
    line-height: 18px;
    overflow-wrap: anywhere;
  }

  .words {
    flex: 1;
  }

  .place {
    max-width: 35%;
    padding-left: 8px;
    font-size: 12px;
  }
</style>
