<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Scan from '@lucide/svelte/icons/scan';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import EmptyState from '../widgets/empty-state.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import PaneBar from '../widgets/pane-bar.svelte';
  import { runCommand } from '../workbench/commands';
  import type { Pose } from './drawing';
  import { easel } from './easel.svelte';
  import Paper from './paper.svelte';

  const ZOOM_STEP = 1.5;
  const SAMPLE = 'from turtle import all;\nforward 100;';

  let paper = $state<ReturnType<typeof Paper>>();

  function describe({ at: [x, y], heading }: Pose): string {
    const [across, up, degrees] = [x, y, heading].map((number) => Math.round(number * 10) / 10);
    return `x ${across}, y ${up}, heading ${degrees}°`;
  }
</script>

{#if easel.shown.drawing.visible.length === 0}
  <EmptyState text="What the turtle draws appears here. Run a program such as:">
    <pre class="selectable">{SAMPLE}</pre>
  </EmptyState>
{:else}
  {@const pose = easel.shown.drawing.pose}
  <PaneBar>
    {#if pose}<span class="muted truncate" title="Where the turtle is">{describe(pose)}</span>{/if}
    {#snippet actions()}
      <IconButton icon={ZoomOut} label="Zoom out" onclick={() => paper?.magnify(1 / ZOOM_STEP)} />
      <IconButton icon={ZoomIn} label="Zoom in" onclick={() => paper?.magnify(ZOOM_STEP)} />
      <IconButton icon={Scan} label="Fit" onclick={() => paper?.fit()} />
      <IconButton icon={Download} label="Export SVG" onclick={() => runCommand('drawing.export')} />
    {/snippet}
  </PaneBar>
  {#if easel.shown.drawing.isCutShort}
    <p>The drawing is too large to keep, so only its start is shown.</p>
  {/if}
  <Paper bind:this={paper} />
{/if}

<style>
  span {
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }

  pre {
    margin: 0;
  }

  p {
    padding: 0 12px 6px;
    color: var(--warning);
  }
</style>
