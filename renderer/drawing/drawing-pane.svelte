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
  import { drawings } from './drawings.svelte';
  import DrawingCanvas from './drawing-canvas.svelte';
  import Picture from './picture.svelte';

  const ZOOM_STEP = 1.5;
  const SAMPLE = 'from turtle import all;\nforward 100;';

  let canvas = $state<ReturnType<typeof DrawingCanvas>>();

  function describe({ at: [x, y], heading }: Pose): string {
    const [across, up, degrees] = [x, y, heading].map((number) => Math.round(number * 10) / 10);
    return `x ${across}, y ${up}, heading ${degrees}°`;
  }
</script>

{#if drawings.show}
  {#key drawings.show}<Picture show={drawings.show} />{/key}
{:else if drawings.shown.drawing.visible.length === 0}
  <EmptyState text="Canvases, charts and the turtle's drawing appear here. Run a program such as:">
    <pre class="selectable">{SAMPLE}</pre>
  </EmptyState>
{:else}
  {@const pose = drawings.shown.drawing.pose}
  <PaneBar>
    {#if pose}<span class="muted truncate" title="Where the turtle is">{describe(pose)}</span>{/if}
    {#snippet actions()}
      <IconButton icon={ZoomOut} label="Zoom out" onclick={() => canvas?.magnify(1 / ZOOM_STEP)} />
      <IconButton icon={ZoomIn} label="Zoom in" onclick={() => canvas?.magnify(ZOOM_STEP)} />
      <IconButton icon={Scan} label="Fit" onclick={() => canvas?.fit()} />
      <IconButton icon={Download} label="Export SVG" onclick={() => runCommand('drawing.export')} />
    {/snippet}
  </PaneBar>
  {#if drawings.shown.drawing.isCutShort}
    <p>The drawing is too large to keep, so only its start is shown.</p>
  {/if}
  <DrawingCanvas bind:this={canvas} />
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
