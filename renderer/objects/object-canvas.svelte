<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { exportSvg } from '../widgets/export-svg';
  import { showContextMenu } from '../widgets/menu';
  import { DIRECTIONS, neighbourOf } from '../widgets/neighbours';
  import type { Arrow } from './arrows';
  import { chooseFrame, menuOf, openTarget, showMore } from './box-menu';
  import { METRICS, type PlacedBox } from './boxes';
  import ObjectBox from './object-box.svelte';
  import { objectView } from './object-view.svelte';
  import type { Diagram } from './scene';

  const ZOOM_STEP = 1.2;
  const ZOOMS = { least: 0.25, most: 4 };
  /** A diagram that would be smaller than this to fit the pane scrolls instead. */
  const FITTING = { least: 0.8, most: 1.2 };
  const SCROLLBAR_PX = 12;
  const ARROW_COLOURS = { plain: '--text-muted', changed: '--warning', traced: '--accent' };

  const { diagram }: { diagram: Diagram } = $props();

  let svg: SVGSVGElement;
  let drawing: SVGGElement;
  let paneWidth = $state(0);
  let currentKey = $state<string>();
  /** The box under the pointer or with the focus, whose arrows stand out. */
  let tracedKey = $state<string>();

  const { boxes, callsLeftOut } = $derived(diagram);
  const chosenFrame = $derived(boxes.find(({ frame }) => frame?.isChosen) ?? boxes[0]);
  const current = $derived(boxes.find(({ key }) => key === currentKey) ?? chosenFrame);
  const calls = $derived(boxes.filter(({ frame }) => frame?.index !== undefined));
  const scale = $derived(
    objectView.zoom ?? within(FITTING, (paneWidth - SCROLLBAR_PX) / diagram.widest),
  );

  let hadFocus = false;
  $effect.pre(() => {
    void diagram;
    hadFocus = svg?.contains(document.activeElement);
  });

  $effect(() => {
    void diagram;
    untrack(() => {
      // The box that had the focus may be gone.
      if (hadFocus && !svg.contains(document.activeElement)) void focus(current.key);
      else if (diagram.isNewState) reveal(subjectOf(diagram));
    });
  });

  export function zoom(steps: number): void {
    objectView.zoom = within(ZOOMS, scale * ZOOM_STEP ** steps);
  }

  export function toSvg(): string {
    return exportSvg(drawing, diagram);
  }

  function within({ least, most }: typeof ZOOMS, value: number): number {
    return Math.max(least, Math.min(most, value));
  }

  /** The box that the last step is about. */
  function subjectOf({ changed, added }: Diagram): PlacedBox {
    const isTouched = (box: PlacedBox): boolean =>
      added.has(box) || changed.has(box) || box.cells.some((cell) => changed.has(cell));
    const touched = boxes.filter(isTouched);
    return touched.find(({ object }) => object) ?? touched.at(-1) ?? chosenFrame;
  }

  function elementOf(key: string): SVGElement | null {
    return svg.querySelector(`[data-box="${CSS.escape(key)}"]`);
  }

  function reveal({ key }: PlacedBox): void {
    elementOf(key)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  async function focus(key: string): Promise<void> {
    currentKey = key;
    await tick();
    elementOf(current.key)?.focus({ preventScroll: true });
    reveal(current);
  }

  function boxAt({ target }: Event): PlacedBox | undefined {
    const key = (target as Element).closest<SVGElement>('[data-box]')?.dataset.box;
    return boxes.find((box) => box.key === key);
  }

  async function showMenu(box: PlacedBox, event: MouseEvent): Promise<void> {
    let next = box.key;
    const menu = menuOf(box, (key) => (next = key));
    if (menu.length > 0) await showContextMenu(event, menu);
    await focus(next);
  }

  function handleClick(event: MouseEvent): void {
    const box = boxAt(event);
    if (!box) return;
    const element = event.target as SVGElement;
    const cell = box.cells[Number(element.closest<SVGElement>('[data-cell]')?.dataset.cell)];
    currentKey = box.key;
    if (event.type === 'contextmenu') void showMenu(box, event);
    else if (cell?.kind === 'closed') void openTarget(cell);
    else if (box.frame) chooseFrame(box);
    else if (element.dataset.more) void showMore(box.object!);
    else void showMenu(box, event);
  }

  function handleKey(event: KeyboardEvent): void {
    const { key } = event;
    const direction = DIRECTIONS[key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (direction) void focus((neighbourOf(current, direction, boxes) ?? current).key);
    else if (key === 'Home') void focus(chosenFrame.key);
    else if (key === 'Enter' || key === ' ') {
      const { left: clientX, top } = elementOf(current.key)!.getBoundingClientRect();
      const clientY = top + METRICS.head * scale;
      void showMenu(current, new MouseEvent('contextmenu', { clientX, clientY }));
    } else if (key === '+' || key === '=') zoom(1);
    else if (key === '-') zoom(-1);
    else if (key === '0') objectView.zoom = null;
    else return;
    event.preventDefault();
  }

  function lookOf({ from, to, cell }: Arrow): keyof typeof ARROW_COLOURS {
    if (diagram.changed.has(cell)) return 'changed';
    return from === tracedKey || to === tracedKey ? 'traced' : 'plain';
  }
</script>

{#snippet leftOut(count: number, side: string, y: number)}
  {#if count > 0}
    <text x={calls[0].x} {y} font-size={METRICS.smallSize} fill="var(--text-muted)">
      ⋮ {count.toLocaleString('en')} further {side}
    </text>
  {/if}
{/snippet}

<div bind:offsetWidth={paneWidth}>
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <svg
    bind:this={svg}
    role="group"
    aria-label="Frames and objects"
    width={diagram.width * scale}
    height={diagram.height * scale}
    viewBox="0 0 {diagram.width} {diagram.height}"
    onclick={handleClick}
    oncontextmenu={handleClick}
    onkeydown={handleKey}
    onpointerover={(event) => (tracedKey = boxAt(event)?.key)}
    onpointerleave={() => (tracedKey = undefined)}
    onfocusin={(event) => (tracedKey = currentKey = boxAt(event)?.key)}
    onfocusout={() => (tracedKey = undefined)}
  >
    <g
      bind:this={drawing}
      font-family="var(--font-code)"
      font-size={METRICS.fontSize}
      fill="var(--text)"
    >
      {#each Object.entries(ARROW_COLOURS) as [look, token] (look)}
        <marker
          id="{look}-reference"
          markerUnits="userSpaceOnUse"
          markerWidth="9"
          markerHeight="9"
          refX="8"
          refY="4.5"
          orient="auto"
        >
          <path d="M0 0.5L9 4.5L0 8.5Z" fill="var({token})" />
        </marker>
      {/each}
      {#each boxes as box (box.key)}
        <ObjectBox {box} {diagram} isCurrent={box === current} />
      {/each}
      {#if calls.length > 0}
        {@const last = calls[calls.length - 1]}
        {@render leftOut(callsLeftOut.outer, 'out', calls[0].y - 13)}
        {@render leftOut(callsLeftOut.inner, 'in', last.y + last.height + 18)}
      {/if}
      <g fill="none" pointer-events="none">
        {#each diagram.arrows as arrow (`${arrow.from} ${arrow.cell.key}`)}
          {@const look = lookOf(arrow)}
          <path
            d={arrow.path}
            stroke="var({ARROW_COLOURS[look]})"
            stroke-width={look === 'plain' ? 1.4 : 2.2}
            marker-end="url(#{look}-reference)"
            data-from={arrow.from}
            data-to={arrow.to}
          />
        {/each}
      </g>
    </g>
  </svg>
</div>

<style>
  div {
    flex: 1;
    min-height: 0;
    overflow: auto;
    border-top: 1px solid var(--border);
    background: var(--surface);
    contain: strict;
  }

  svg {
    display: block;
    max-width: none;
    font-variant-ligatures: none;
    text-rendering: geometricPrecision;
  }

  svg :global([data-cell] text) {
    white-space: pre;
  }
</style>
