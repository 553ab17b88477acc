<!-- @component One type in the diagram. Its looks are attributes, so that an export keeps them. -->
<script lang="ts">
  import { KINDS } from '../../outline/kinds';
  import { METRICS, partHeight } from './boxes';
  import type { PlacedBox } from './layout';

  interface Props {
    box: PlacedBox;
    /** Says what it descends from. */
    description: string;
    isCurrent: boolean;
  }

  const { box, description, isCurrent }: Props = $props();
  const { head, line, padding, partPadding } = METRICS;

  const { name, kind, isAbstract, parts, width, height } = $derived(box);
  const color = $derived(kind === 'outside' ? 'var(--text-muted)' : KINDS[kind].color);
  const nature = $derived(
    kind === 'outside' ? 'library' : `${isAbstract ? 'abstract ' : ''}${KINDS[kind].word}`,
  );
</script>

<g
  class="box"
  transform="translate({box.x} {box.y})"
  role="button"
  tabindex={isCurrent ? 0 : -1}
  aria-label="{name}, {nature}{description}"
  data-box={box.id}
>
  <rect {width} {height} rx="6" fill="var(--surface-raised)" />
  <rect {width} height={head} rx="6" fill={color} fill-opacity="0.1" />
  <rect class="frame" {width} {height} rx="6" fill="none" stroke={color} />
  <g text-anchor="middle">
    <text x={width / 2} y="16" font-size="10" fill="var(--text-muted)">{nature}</text>
    <text x={width / 2} y="32" font-weight="700" font-style={isAbstract ? 'italic' : undefined}>
      {name}
    </text>
  </g>
  {#each parts as lines, part (part)}
    {@const top = head + (part === 0 ? 0 : partHeight(parts[0]))}
    <path d="M0 {top}H{width}" stroke={color} stroke-opacity="0.4" />
    {#each lines as { text, member, isAbstract, isStatic }, row (row)}
      <text
        x={padding}
        y={top + partPadding + (row + 0.75) * line}
        font-style={isAbstract ? 'italic' : undefined}
        text-decoration={isStatic ? 'underline' : undefined}
        data-member={member}
      >
        {text}
      </text>
    {/each}
  {/each}
</g>

<style>
  .box {
    outline: none;
    cursor: pointer;
  }

  .box:hover .frame {
    stroke-width: 2;
  }

  .box:focus .frame {
    stroke: var(--accent);
    stroke-width: 3;
  }

  [data-member]:hover {
    fill: var(--accent);
  }
</style>
