<script lang="ts">
  import type { RunFailure } from '../../shared/protocol/run';
  import { failureSummary } from '../run/failure-report';
  import ProblemLine from './problem-line.svelte';

  const MOST_PROBLEMS = 3;

  const { failure, onleave }: { failure: RunFailure; onleave: () => void } = $props();
</script>

<div class="selectable" role="alert">
  {#if failure.kind === 'problems'}
    {@const more = failure.problems.length - MOST_PROBLEMS}
    <strong>The program has errors, so nothing was written.</strong>
    {#each failure.problems.slice(0, MOST_PROBLEMS) as problem (problem)}
      <ProblemLine {problem} {onleave} />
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
</style>
