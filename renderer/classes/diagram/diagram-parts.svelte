<!-- @component Boxes and arrows in full. Their looks are attributes, so that an export keeps them. -->
<script lang="ts">
  import { METRICS } from './boxes';
  import ClassBox from './class-box.svelte';
  import type { Arrow, PlacedBox } from './layout';
  import { keyOfPart } from './visible';

  interface Props {
    boxes: readonly PlacedBox[];
    arrows: readonly Arrow[];
    current?: PlacedBox;
    /** Of any box, drawn or not. */
    nameOf: (id: string) => string | undefined;
  }

  const { boxes, arrows, current, nameOf }: Props = $props();

  function describe({ base, does }: PlacedBox): string {
    const links = does.map((id) => `, does ${nameOf(id)}`);
    return (base === undefined ? '' : `, extends ${nameOf(base)}`) + links.join('');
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
</script>

<g font-family="var(--font-code)" font-size={METRICS.fontSize} fill="var(--text)">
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
    {#each arrows as arrow (keyOfPart(arrow))}
      <path
        d={curveOf(arrow)}
        stroke-dasharray={arrow.kind === 'does' ? '5 4' : undefined}
        data-arrow={arrow.kind}
      />
    {/each}
  </g>
  {#each boxes as box (box.id)}
    <ClassBox {box} description={describe(box)} isCurrent={box === current} />
  {/each}
</g>
