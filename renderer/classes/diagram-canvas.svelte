<script lang="ts" module>
  import type { ZoomTransform } from 'd3-zoom';

  /** The view and the current box stay as they were while another tab shows. */
  let transform = $state.raw<ZoomTransform | null>(null);
  let currentId = $state<string | undefined>();
</script>

<script lang="ts">
  import { flushSync, mount, onMount, unmount, untrack } from 'svelte';
  import type { ClassBrowserNode } from '../../shared/protocol/lsp';
  import { showLocation } from '../intelligence/locations';
  import { showContextMenu } from '../widgets/menu';
  import { afterNextPaint } from '../workbench/paint';
  import { menuOf } from './actions';
  import { outline } from './outline.svelte';
  import { Camera } from './diagram/camera';
  import DiagramParts from './diagram/diagram-parts.svelte';
  import DiagramSketch from './diagram/diagram-sketch.svelte';
  import { exportSvg } from '../widgets/export-svg';
  import type { Diagram } from './diagram/layout';
  import { afterOneFrame, isInView, keyOfPart, type Part } from './diagram/visible';
  import { DIRECTIONS, neighbourOf } from '../widgets/neighbours';

  const ZOOM_STEP = 1.25;
  const PAN_STEP_PX = 80;
  /** A diagram of more boxes is drawn only where it is in view, and from afar only sketched. */
  const FEW_BOXES = 60;
  const SMALLEST_IN_FULL = 0.35;
  /** What lies this near to the view is drawn too, so that a short pan finds it there. */
  const MARGIN_PX = 100;
  const NOTHING: readonly Part[] = [];

  const { diagram }: { diagram: Diagram } = $props();

  let svg: SVGSVGElement;
  let camera: Camera;
  let width = $state(0);
  let height = $state(0);
  let drawn = $state.raw<ReadonlySet<string>>(new Set());
  /** The frame that takes in a large diagram has enough to do, and only sketches it. */
  let sketchedOnce = $state.raw<Diagram>();

  const boxes = $derived(new Map(diagram.boxes.map((box) => [box.id, box])));
  const current = $derived(boxes.get(currentId ?? '') ?? diagram.boxes[0]);

  const nameOf = (id: string): string | undefined => boxes.get(id)?.name;

  const parts = $derived([...diagram.boxes, ...diagram.arrows]);
  const wanted = $derived.by(() => {
    if (diagram.boxes.length <= FEW_BOXES) return parts;
    if (transform === null || transform.k < SMALLEST_IN_FULL) return NOTHING;
    const [x, y] = transform.invert([-MARGIN_PX, -MARGIN_PX]);
    const [right, bottom] = transform.invert([width + MARGIN_PX, height + MARGIN_PX]);
    const view = { x, y, width: right - x, height: bottom - y };
    return parts.filter((part) => isInView(part, view));
  });
  /** The current box is always there, to hold the focus. */
  const full = $derived(new Set([current, ...wanted.filter((part) => drawn.has(keyOfPart(part)))]));
  const inFull = $derived(partsThat((part) => full.has(part)));
  const sketched = $derived.by(() => {
    const isWanted = new Set(wanted);
    const isAllWanted = wanted === NOTHING && transform !== null;
    return partsThat((part) => (isAllWanted || isWanted.has(part)) && !full.has(part));
  });

  $effect(() => {
    if (wanted !== parts && sketchedOnce !== diagram) return;
    const goal = wanted;
    let request = 0;
    const drawMore = (): void => {
      drawn = afterOneFrame(goal, drawn);
      if (drawn.size < goal.length) request = requestAnimationFrame(drawMore);
    };
    untrack(drawMore);
    return () => cancelAnimationFrame(request);
  });

  $effect(() => {
    const latest = diagram;
    afterNextPaint(() => (sketchedOnce = latest));
  });

  onMount(() => {
    camera = new Camera(svg, transform, (moved) => (transform = moved));
    if (transform === null) frame();
  });

  /** Shows the whole diagram or, where that would be mere specks, the current box. */
  export function frame(): void {
    fit();
    if (camera.isTooFar) camera.reveal(current);
  }

  export function fit(): void {
    camera.fit(diagram);
  }

  export function zoom(steps: number): void {
    camera.zoomBy(ZOOM_STEP ** steps);
  }

  export function toSvg(): string {
    const target = document.createElementNS('http://www.w3.org/2000/svg', 'g');
    const { boxes, arrows } = diagram;
    const whole = mount(DiagramParts, { target, props: { boxes, arrows, nameOf } });
    flushSync();
    const text = exportSvg(target.querySelector('g')!, diagram);
    void unmount(whole);
    return text;
  }

  /** Puts the focus on a box, or on the current one where it stands. */
  export function focus(id?: string): void {
    const box = boxes.get(id ?? '');
    if (box) camera.reveal(box);
    currentId = (box ?? current).id;
    flushSync();
    const element = svg.querySelector<SVGElement>(`[data-box="${CSS.escape(currentId)}"]`);
    element?.focus({ preventScroll: true });
  }

  function partsThat(test: (part: Part) => boolean): Pick<Diagram, 'boxes' | 'arrows'> {
    return { boxes: diagram.boxes.filter(test), arrows: diagram.arrows.filter(test) };
  }

  /** A click on a sketched box zooms in on it. */
  function handleClick(event: MouseEvent): void {
    if (!(event.target as Element).matches('[data-sketch]')) return open(event);
    const { left, top } = svg.getBoundingClientRect();
    const [x, y] = transform!.invert([event.clientX - left, event.clientY - top]);
    focus(diagram.boxes.find((box) => isInView(box, { x, y, width: 0, height: 0 }))?.id);
  }

  /** The type or the member that an event happened on. */
  function definitionAt({ target }: Event): ClassBrowserNode | undefined {
    const element = target as SVGElement;
    const id = element.closest<SVGElement>('[data-box]')?.dataset.box;
    currentId = id ?? currentId;
    const type = outline.index?.find(id);
    return type?.children[Number(element.dataset.member)] ?? type;
  }

  function open(event: Event): void {
    const definition = definitionAt(event);
    if (definition) void showLocation(definition.place);
  }

  function showMenu(event: MouseEvent): void {
    const definition = definitionAt(event);
    if (definition) void showContextMenu(event, menuOf(definition));
  }

  function handleKey(event: KeyboardEvent): void {
    const { key } = event;
    const direction = DIRECTIONS[key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (direction && event.shiftKey) {
      camera.panBy(-direction[0] * PAN_STEP_PX, -direction[1] * PAN_STEP_PX);
    } else if (direction) focus((neighbourOf(current, direction, diagram.boxes) ?? current).id);
    else if (key === 'Enter' || key === ' ') open(event);
    else if (key === '+' || key === '=') zoom(1);
    else if (key === '-') zoom(-1);
    else if (key === '0') fit();
    else return;
    event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<svg
  bind:this={svg}
  bind:clientWidth={width}
  bind:clientHeight={height}
  role="group"
  aria-label="Class diagram"
  onclick={handleClick}
  oncontextmenu={showMenu}
  onkeydown={handleKey}
>
  <g transform={transform?.toString()}>
    <DiagramSketch {...sketched} />
    <DiagramParts {...inFull} {current} {nameOf} />
  </g>
</svg>

<style>
  svg {
    flex: 1;
    width: 100%;
    min-height: 0;
    cursor: grab;
    text-rendering: geometricPrecision;
  }
</style>
