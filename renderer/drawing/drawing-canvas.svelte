<!-- @component The canvas with the turtle on it. It can be dragged and zoomed. -->
<script lang="ts">
  import { select } from 'd3-selection';
  import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
  import { run } from '../run/run.svelte';
  import { drawings } from './drawings.svelte';
  import { Painter } from './painter';
  import { HOME_VIEW, viewOf, type View } from './view';

  const PAN_PX = 40;
  const PAN_KEYS: Record<string, readonly [number, number]> = {
    ArrowLeft: [1, 0],
    ArrowRight: [-1, 0],
    ArrowUp: [0, 1],
    ArrowDown: [0, -1],
  };

  let viewport: HTMLElement;
  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);
  let transform = $state.raw(zoomIdentity);
  let lastFit = HOME_VIEW;

  const zooming = zoom<HTMLElement, unknown>()
    .scaleExtent([0.25, 200])
    .on('zoom', (event: D3ZoomEvent<HTMLElement, unknown>) => (transform = event.transform));

  const drawing = $derived(drawings.shown.drawing);
  const pose = $derived(drawings.shown.drawing.pose);
  const view: View = $derived.by(() => {
    const { box } = drawings.shown.drawing.bounds;
    if (width === 0 || height === 0) return HOME_VIEW;
    lastFit = viewOf(box, { width, height }, run.current ? lastFit : null);
    const [x, y] = transform.invert([width / 2, height / 2]);
    return {
      x: lastFit.x + (x - width / 2) / lastFit.scale,
      y: lastFit.y + (y - height / 2) / lastFit.scale,
      scale: lastFit.scale * transform.k,
    };
  });

  export function magnify(factor: number): void {
    zooming.scaleBy(select(viewport), factor);
  }

  export function fit(): void {
    zooming.transform(select(viewport), zoomIdentity);
  }

  function pan(event: KeyboardEvent): void {
    if (!Object.hasOwn(PAN_KEYS, event.key)) return;
    event.preventDefault();
    const [x, y] = PAN_KEYS[event.key].map((step) => (step * PAN_PX) / transform.k);
    zooming.translateBy(select(viewport), x, y);
  }

  $effect(() => {
    void drawing;
    select(viewport).call(zooming);
    fit();
  });

  $effect(() => {
    const painter = new Painter(canvas);
    $effect(() => painter.show(drawings.shown.drawing, view, { width, height }));
    return () => painter.dispose();
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  bind:this={viewport}
  bind:clientWidth={width}
  bind:clientHeight={height}
  style:background={drawings.shown.drawing.background}
  role="img"
  aria-label="The turtle's drawing"
  tabindex="0"
  data-autofocus
  onkeydown={pan}
>
  <canvas bind:this={canvas}></canvas>
  {#if pose && !pose.isHidden}
    <svg
      viewBox="-9 -9 18 18"
      style:left="{width / 2 + (pose.at[0] - view.x) * view.scale}px"
      style:top="{height / 2 + (-pose.at[1] - view.y) * view.scale}px"
      style:rotate="{-pose.heading}deg"
    >
      <path d="M8 0L-6 6L-3 0L-6 -6Z" />
    </svg>
  {/if}
</div>

<style>
  div {
    position: relative;
    flex: 1;
    min-height: 0;
    margin: 0 8px 8px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    outline-offset: 1px;
    cursor: grab;
  }

  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }

  /* The background is the same in both themes, and so is the turtle. */
  svg {
    position: absolute;
    width: 18px;
    margin: -9px;
    fill: seagreen;
    stroke: white;
    stroke-linejoin: round;
  }
</style>
