<!-- @component Output that follows its own end, and fills the rest of a flex column. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { documents } from '../editor/documents.svelte';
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

  /** Of more text than this, only what is in view is laid out: shaping some scripts is very slow. */
  const MOST_LAID_OUT = 16_000;
  const TYPICAL_LINE_LENGTH = 80;

  const { output, label, logLabel, children }: Props = $props();

  let log: HTMLElement;
  let height = $state(0);
  let contentHeight = $state(0);
  let isFollowing = true;
  let lastTop = 0;

  const length = $derived(output.blocks.reduce((sum, block) => sum + block.length, 0));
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
      class:long={length > MOST_LAID_OUT}
      role="log"
      aria-label={logLabel}
      aria-live={droppedNote ? 'off' : 'polite'}
    >
      {#each output.blocks as block (block.id)}
        {@const lines = Math.max(block.lines, block.length / TYPICAL_LINE_LENGTH)}
        <div class="block" style:contain-intrinsic-height="auto {lines * 1.5}em">
          {#each block.pieces as { kind, text, place }, index (index)}
            {#if place}
              <a
                href="#{text}"
                onclick={(event) => {
                  event.preventDefault();
                  void documents.open(place.path, { at: place });
                }}
              >
                {text}
              </a>
            {:else}
              <span class={kind}>{text}</span>
            {/if}
          {/each}
        </div>
      {/each}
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

  .block {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .long .block {
    content-visibility: auto;
  }

  .input,
  a {
    color: var(--accent);
  }

  .error {
    color: var(--error);
  }

  .note {
    color: var(--text-muted);
  }

  .dropped {
    padding: 4px 12px;
    border-bottom: 1px solid var(--border);
    font-size: 12px;
  }
</style>
