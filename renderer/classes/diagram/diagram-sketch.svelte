<!-- @component Any number of boxes and arrows as bare shapes, in a few elements. -->
<script lang="ts">
  import { KINDS } from '../../outline/kinds';
  import type { Arrow, PlacedBox } from './layout';

  const { boxes, arrows }: { boxes: readonly PlacedBox[]; arrows: readonly Arrow[] } = $props();

  const kinds = $derived([...new Set(boxes.map(({ kind }) => kind))]);
  const lines = $derived(
    arrows.map(({ points }) => `M${points.map(({ x, y }) => `${x | 0} ${y | 0}`).join('L')}`),
  );

  function rectanglesOf(wanted: PlacedBox['kind']): string {
    return boxes
      .filter(({ kind }) => kind === wanted)
      .map(({ x, y, width, height }) => `M${x | 0} ${y | 0}h${width}v${height}h${-width}z`)
      .join('');
  }
</script>

<path d={lines.join('')} fill="none" stroke="var(--text-muted)" stroke-width="2" />
{#each kinds as kind (kind)}
  <path
    d={rectanglesOf(kind)}
    fill={kind === 'outside' ? 'var(--text-muted)' : KINDS[kind].color}
    fill-opacity="0.45"
    cursor="zoom-in"
    data-sketch
  />
{/each}
