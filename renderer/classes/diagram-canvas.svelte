<script lang="ts" module>
  import type { ZoomTransform } from 'd3-zoom';

  /** The view and the current box stay as they were while another tab shows. */
  let transform = $state.raw<ZoomTransform | null>(null);
  let currentId = $state<string | undefined>();
</script>

<script lang="ts">
  import { onMount } from 'svelte';
  import type { ClassBrowserNode } from '../../shared/protocol/lsp';
  import { showLocation } from '../intelligence/locations';
  import { showContextMenu } from '../widgets/menu';
  import { menuOf } from './actions';
  import { outline } from './outline.svelte';
  import { METRICS } from './diagram/boxes';
  import { Camera } from './diagram/camera';
  import ClassBox from './diagram/class-box.svelte';
  import { exportSvg } from '../widgets/export-svg';
  import type { Arrow, Diagram, PlacedBox } from './diagram/layout';
  import { DIRECTIONS, neighbourOf } from '../widgets/neighbours';

  const ZOOM_STEP = 1.25;
  const PAN_STEP_PX = 80;

  const { diagram }: { diagram: Diagram } = $props();

  let svg: SVGSVGElement;
  let drawing: SVGGElement;
  let camera: Camera;

  const boxes = $derived(new Map(diagram.boxes.map((box) => [box.id, box])));
  const current = $derived(boxes.get(currentId ?? '') ?? diagram.boxes[0]);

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
    return exportSvg(drawing, diagram);
  }

  /** Puts the focus on a box, or on the current one where it stands. */
  export function focus(id?: string): void {
    const box = boxes.get(id ?? '');
    if (box) camera.reveal(box);
    currentId = (box ?? current).id;
    const element = svg.querySelector<SVGElement>(`[data-box="${CSS.escape(currentId)}"]`);
    element?.focus({ preventScroll: true });
  }

  function describe({ base, does }: PlacedBox): string {
    const links = does.map((id) => `, does ${boxes.get(id)?.name}`);
    return (base === undefined ? '' : `, extends ${boxes.get(base)?.name}`) + links.join('');
  }

  /** Straight at both ends, and rounded at each bend. */
  function curveOf({ points }: Arrow): string {
    const [first, ...bends] = points;
    const last = bends.pop()!;
    const curves = bends.map(({ x, y }, index) => {
      const next = bends[index + 1] ?? last;
      return `Q${x} ${y} ${(x + next.x) / 2} ${(y + next.y) / 2}`;
    });
    return `M${first.x} ${first.y}${curves.join('')}L${last.x} ${last.y}`;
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
  role="group"
  aria-label="Class diagram"
  onclick={open}
  oncontextmenu={showMenu}
  onkeydown={handleKey}
>
  <g transform={transform?.toString()}>
    <g
      bind:this={drawing}
      font-family="var(--font-code)"
      font-size={METRICS.fontSize}
      fill="var(--text)"
    >
      <marker
        id="parent-arrow"
        markerUnits="userSpaceOnUse"
        markerWidth="14"
        markerHeight="14"
        refX="13"
        refY="7"
        orient="auto"
      >
        <path d="M1 1L13 7L1 13Z" fill="var(--surface)" stroke="var(--text-muted)" />
      </marker>
      <g fill="none" stroke="var(--text-muted)" stroke-width="1.2" marker-end="url(#parent-arrow)">
        {#each diagram.arrows as arrow, index (index)}
          <path
            d={curveOf(arrow)}
            stroke-dasharray={arrow.kind === 'does' ? '5 4' : undefined}
            data-arrow={arrow.kind}
          />
        {/each}
      </g>
      {#each diagram.boxes as box (box.id)}
        <ClassBox {box} description={describe(box)} isCurrent={box === current} />
      {/each}
    </g>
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
