<!-- @component Output that follows its own end, and fills the rest of a flex column. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import OutputBlocks from './output-blocks.svelte';
  import type { Output } from './output.svelte';

  interface Props {
    output: Output;
    /** The accessible names of the scrolling area, and of the text within it. */
    label: string;
    logLabel: string;
    /** Shown after the text. */
    children?: Snippet;
  }

  /** Within this distance of the end, the view follows new output. */
  const FOLLOW_MARGIN_PX = 24;

  const { output, label, logLabel, children }: Props = $props();

  let log: HTMLElement;
  let height = $state(0);
  let contentHeight = $state(0);
  let isFollowing = true;
  let lastTop = 0;

  const droppedNote = $derived.by(() => {
    const { lines, length } = output.dropped;
    const amount = `${length.toLocaleString('en')} characters`;
    const extent = lines > 0 ? `${lines.toLocaleString('en')} lines, ${amount}` : amount;
    return length > 0 ? `… earlier output was dropped (${extent})` : null;
  });

  $effect(() => {
    void [output.blocks, height, contentHeight];
    if (isFollowing) follow();
  });

  /** Scrolls to the end, and stays there until the user scrolls up. */
  export function follow(): void {
    isFollowing = true;
    log.scrollTop = log.scrollHeight;
    lastTop = log.scrollTop;
  }

  export function focus(): void {
    log.focus();
  }

  function handleScroll({ currentTarget: box }: { currentTarget: HTMLElement }): void {
    const isAtEnd = box.scrollHeight - box.scrollTop - box.clientHeight < FOLLOW_MARGIN_PX;
    if (isAtEnd || box.scrollTop < lastTop) isFollowing = isAtEnd;
  }
</script>

{#if droppedNote}<p class="dropped muted" role="note">{droppedNote}</p>{/if}
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  bind:this={log}
  bind:clientHeight={height}
  class="scroller code"
  role="group"
  aria-label={label}
  tabindex="0"
  onscroll={handleScroll}
>
  <div bind:clientHeight={contentHeight}>
    <div
      class="selectable"
      role="log"
      aria-label={logLabel}
      aria-live={droppedNote ? 'off' : 'polite'}
    >
      <OutputBlocks blocks={output.blocks} />
    </div>
    {@render children?.()}
  </div>
</div>

<style>
  .scroller {
    flex: 1;
    min-height: 0;
    padding: 8px 12px;
    overflow-y: auto;
    line-height: 1.5;
    contain: strict;
  }

  .dropped {
    padding: 4px 12px;
    border-bottom: 1px solid var(--border);
    font-size: 12px;
  }
</style>
