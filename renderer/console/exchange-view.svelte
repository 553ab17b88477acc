<script lang="ts">
  import OutputBlocks from '../run/output-blocks.svelte';
  import { highlightCode } from '../syntax/highlight-code';
  import type { Exchange } from './exchange.svelte';
  import ShownValue from './shown-value.svelte';

  /** Longer text stays plain, and so does a command such as `.load`. */
  const LONGEST_COLOURED = 20_000;

  const { exchange }: { exchange: Exchange } = $props();
  const { output } = $derived(exchange);

  function showEntry(element: HTMLElement): void {
    const { language, text } = exchange;
    element.textContent = text;
    if (text.length > LONGEST_COLOURED || text.startsWith('.')) return;
    void language
      .editing?.()
      .then((editing) => element.replaceChildren(highlightCode(editing, text)));
  }
</script>

<div class="exchange">
  {#if exchange.text !== ''}<div class="entry" {@attach showEntry}></div>{/if}
  {#if output.dropped.length > 0}<div class="muted">… earlier output was dropped</div>{/if}
  <OutputBlocks blocks={output.blocks} />
  {#if exchange.echo}
    <div class="echo"><ShownValue value={exchange.echo} /></div>
  {/if}
</div>

<style>
  .exchange {
    padding: 2px 0 2px var(--prompt-width);
  }

  .entry {
    position: relative;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .entry::before {
    position: absolute;
    left: calc(-1 * var(--prompt-width));
    color: var(--text-muted);
    content: '>>>' / '';
  }

  .echo {
    color: var(--accent);
  }
</style>
