<!-- @component The assets that go into a build, and the warnings about them. -->
<script lang="ts">
  import { formatSize, summaryOfAssets } from '../../shared/packaging/formats';
  import type { Contents } from '../../shared/protocol/packager';
  import ProblemLine from './problem-line.svelte';

  const MOST_ROWS = 500;

  const { contents, onleave }: { contents: Contents; onleave: () => void } = $props();
  const { assets, warnings } = $derived(contents);
</script>

{#if assets.length === 0}
  <p class="muted">No assets. To ship data files, list them in joopathon.json, as "assets".</p>
{:else}
  <details>
    <summary>{summaryOfAssets(assets)}</summary>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <ul class="selectable" aria-label="Assets" tabindex="0">
      {#each assets.slice(0, MOST_ROWS) as asset (asset)}
        <li>
          <span>
            {asset.path}
            {#if asset.library !== ''}<span class="muted">of {asset.library}</span>{/if}
          </span>
          <span class="muted size">{formatSize(asset.size)}</span>
        </li>
      {/each}
      {#if assets.length > MOST_ROWS}<li class="muted">
          and {assets.length - MOST_ROWS} more
        </li>{/if}
    </ul>
  </details>
{/if}
{#if warnings.length > 0}
  <section class="selectable" aria-label="Warnings">
    {#each warnings as problem (problem)}
      <ProblemLine {problem} {onleave} />
    {/each}
  </section>
{/if}

<style>
  summary {
    cursor: pointer;
  }

  ul,
  section {
    max-height: 7lh;
    overflow-y: auto;
  }

  ul {
    margin: 6px 0 0;
    padding: 0 4px 0 14px;
  }

  li {
    display: flex;
    justify-content: space-between;
    gap: 12px;
  }

  .size {
    flex: none;
    font-variant-numeric: tabular-nums;
  }

  section {
    display: grid;
    gap: 4px;
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--warning-surface);
  }
</style>
