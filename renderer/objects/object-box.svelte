<!-- @component A frame or an object. Its looks are attributes, so that an export keeps them. -->
<script lang="ts">
  import { dotOf } from './arrows';
  import { METRICS, widthOf, type Cell, type PlacedBox } from './boxes';
  import { describeBox } from './description';
  import type { Diagram } from './scene';

  const SHAPE_COLOURS = {
    record: 'var(--syntax-class)',
    sequence: 'var(--syntax-builtin)',
    table: 'var(--syntax-keyword)',
    pair: 'var(--syntax-builtin)',
  };

  interface Props {
    box: PlacedBox;
    diagram: Diagram;
    isCurrent: boolean;
  }

  const { box, diagram, isCurrent }: Props = $props();
  const { head, row, padding, smallSize } = METRICS;

  const { form, width, height, cells, frame, object } = $derived(box);
  const top = $derived(form === 'pair' ? cells[0].y : 0);
  const outline = $derived({ y: top, width, height: height - top, rx: form === 'pair' ? 3 : 6 });
  const isAdded = $derived(diagram.added.has(box));
  const colour = $derived.by(() => {
    if (object) return SHAPE_COLOURS[object.shape];
    return frame?.isChosen ? 'var(--accent)' : 'var(--text-muted)';
  });

  function colourOf({ kind, text }: Cell): string {
    if (kind === 'closed') return 'var(--accent)';
    if (text.startsWith('"')) return 'var(--syntax-string)';
    if (text === 'null') return 'var(--text-muted)';
    return /^-?\d/.test(text) ? 'var(--syntax-number)' : 'var(--text)';
  }
</script>

{#snippet mark(area: { x?: number; y: number; width: number; height: number })}
  <rect
    x={(area.x ?? 0) + 1.5}
    y={area.y + 1.5}
    width={area.width - 3}
    height={area.height - 3}
    rx="3"
    fill="var(--warning-surface)"
    stroke="var(--warning)"
    data-changed
  />
{/snippet}

{#snippet value(cell: Cell)}
  {@const { x, y, kind } = cell}
  {@const baseline = form === 'pair' ? y + cell.height / 2 + 4.5 : y + cell.height - 6.5}
  {#if kind === 'end'}
    <path d="M{x + 1} {y + cell.height - 1}L{x + cell.width - 1} {y + 1}" stroke={colour} />
  {:else if kind === 'reference'}
    {@const [cx, cy] = dotOf(cell, form)}
    <circle {cx} {cy} r="3.5" fill="var(--text-muted)" />
    {#if form === 'rows'}
      <text x={x + padding} y={baseline - 1} font-size={smallSize} fill="var(--text-muted)">
        {cell.text}
      </text>
    {/if}
  {:else}
    <text
      x={x + (form === 'rows' ? padding : cell.width / 2)}
      y={baseline}
      text-anchor={form === 'rows' ? undefined : 'middle'}
      fill={colourOf(cell)}
      class:link={kind === 'closed'}
    >
      {cell.text}
    </text>
  {/if}
{/snippet}

<g
  class="box"
  transform="translate({box.x} {box.y})"
  role="button"
  tabindex={isCurrent ? 0 : -1}
  aria-haspopup="menu"
  aria-label={describeBox(box, diagram)}
  data-box={box.key}
>
  {#if isAdded}
    <rect {...outline} fill="none" stroke="var(--warning)" stroke-opacity="0.35" stroke-width="8" />
  {/if}
  <rect {...outline} fill="var(--surface-raised)" />
  {#if form === 'pair'}
    <text y={top - 4} font-size={smallSize} fill="var(--text-muted)">{box.title}</text>
  {:else}
    <path d="M0 {head}V6q0-6 6-6H{width - 6}q6 0 6 6V{head}Z" fill={colour} fill-opacity="0.14" />
    {#if diagram.changed.has(box)}{@render mark({ y: 0, width, height: head })}{/if}
    <text x={padding} y={head - 7.5} font-weight="700">{box.title}</text>
  {/if}

  {#each cells as cell, at (cell.key)}
    {@const { x, y, name, slot } = cell}
    <g data-cell={at}>
      {#if cell.kind === 'value' && cell.text !== slot.text}<title>{slot.text}</title>{/if}
      {#if diagram.changed.has(cell)}{@render mark(cell)}{/if}
      <g stroke={colour} stroke-opacity={form === 'pair' ? 1 : 0.3}>
        {#if x > 0}<path d="M{x} {y}v{cell.height}" />{/if}
        {#if form === 'rows' || (form === 'strip' && x === 0)}<path d="M0 {y}H{width}" />{/if}
      </g>
      {#if form === 'rows'}
        <text x={padding} y={y + row - 6.5}>{name}</text>
        {#if slot.access}
          <text
            x={padding + widthOf(name) + 5}
            y={y + row - 6.5}
            font-size={smallSize}
            font-style="italic"
            fill="var(--text-muted)"
          >
            {slot.access}
          </text>
        {/if}
      {:else if form === 'strip'}
        <text x={x + 4} y={y + 12} font-size={smallSize} fill="var(--text-muted)">{name}</text>
      {/if}
      {@render value(cell)}
    </g>
  {/each}

  {#if box.footer}
    {@const hasMore = object && object.slots.length < object.slotCount}
    <path d="M0 {height - row}H{width}" stroke={colour} stroke-opacity="0.3" />
    <text
      x={padding}
      y={height - 7.5}
      font-size={smallSize}
      fill={hasMore ? 'var(--accent)' : 'var(--text-muted)'}
      class:link={hasMore}
      data-more={hasMore || undefined}
    >
      {box.footer}
    </text>
  {/if}
  <rect
    class="frame"
    {...outline}
    fill="none"
    stroke={colour}
    stroke-width={frame?.isChosen ? 2 : 1.2}
  />
</g>

<style>
  .box {
    outline: none;
    cursor: pointer;
    scroll-margin: 24px;
  }

  .box:hover .frame {
    stroke-width: 2;
  }

  .box:focus-visible .frame {
    stroke: var(--accent);
    stroke-width: 3.5;
  }

  .link:hover {
    text-decoration: underline;
  }
</style>
