<script lang="ts">
  import type { RunProblem } from '../../shared/protocol/run';
  import { documents } from '../editor/documents.svelte';
  import { workspace } from '../workbench/workspace.svelte';

  const { problem, onleave }: { problem: RunProblem; onleave: () => void } = $props();

  function goTo(): void {
    const { path, line, column } = problem;
    onleave();
    void documents.open(path, { at: { line, column } });
  }
</script>

<p title={problem.hint?.replaceAll('`', '')}>
  <button type="button" onclick={goTo}>
    {workspace.shorten(problem.path)}:{problem.line}:{problem.column}
  </button>
  {#each problem.message.split('`') as piece, at (at)}
    {#if at % 2 === 1}<code>{piece}</code>{:else}{piece}{/if}
  {/each}
</p>

<style>
  button {
    color: var(--accent);
    text-decoration: underline;
  }
</style>
