<!-- @component The text of some output, with each place in it a link. -->
<script lang="ts">
  import { documents } from '../editor/documents.svelte';
  import type { OutputBlock } from './output-log';

  /** Of more text than this, only what is in view is laid out: shaping some scripts is very slow. */
  const MOST_LAID_OUT = 16_000;
  const TYPICAL_LINE_LENGTH = 80;

  const { blocks }: { blocks: readonly OutputBlock[] } = $props();

  const isLong = $derived(blocks.reduce((sum, block) => sum + block.length, 0) > MOST_LAID_OUT);
</script>

{#each blocks as block (block.id)}
  {@const lines = Math.max(block.lines, block.length / TYPICAL_LINE_LENGTH)}
  <div class:long={isLong} style:contain-intrinsic-height="auto {lines * 1.5}em">
    {#each block.pieces as { kind, text, place }, index (index)}
      {#if place}
        <a
          href="#{text}"
          onclick={(event) => {
            event.preventDefault();
            void (place.open?.(true) ?? documents.open(place.path, { at: place }));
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

<style>
  div {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .long {
    content-visibility: auto;
  }

  .input,
  a {
    color: var(--accent);
  }

  .stderr,
  .error {
    color: var(--error);
  }

  .log,
  .note {
    color: var(--text-muted);
  }
</style>
