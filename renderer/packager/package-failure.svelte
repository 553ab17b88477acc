<script lang="ts">
  import type { RunFailure, RunProblem } from '../../shared/protocol/run';
  import { documents } from '../editor/documents.svelte';
  import { failureSummary } from '../run/failure-report';
  import { workspace } from '../workbench/workspace.svelte';

  const MOST_PROBLEMS = 3;

  const { failure, onleave }: { failure: RunFailure; onleave: () => void } = $props();

  function goTo({ path, line, column }: RunProblem): void {
    onleave();
    void documents.open(path, { at: { line, column } });
  }
</script>

<div class="selectable" role="alert">
  {#if failure.kind === 'problems'}
    {@const more = failure.problems.length - MOST_PROBLEMS}
    <strong>The program has errors, so nothing was written.</strong>
    {#each failure.problems.slice(0, MOST_PROBLEMS) as problem (problem)}
      <p>
        <button type="button" onclick={() => goTo(problem)}>
          {workspace.shorten(problem.path)}:{problem.line}:{problem.column}
        </button>
        {problem.message}
      </p>
    {/each}
    {#if more > 0}<p>The Problems pane lists the rest.</p>{/if}
  {:else}
    {failureSummary(failure)}
  {/if}
</div>

<style>
  div {
    display: grid;
    gap: 4px;
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--error-surface);
  }

  strong {
    font-weight: 600;
  }

  button {
    color: var(--accent);
    text-decoration: underline;
  }
</style>
