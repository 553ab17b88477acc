<script lang="ts">
  import OutputBlocks from '../run/output-blocks.svelte';
  import { highlightCode } from '../syntax/highlight-code';
  import type { Evaluation } from './evaluation.svelte';
  import ShownValue from './shown-value.svelte';

  /** Longer text stays plain, and so does a command such as `.load`. */
  const LONGEST_COLOURED = 20_000;

  const { evaluation }: { evaluation: Evaluation } = $props();
  const { output } = $derived(evaluation);

  function showEntry(element: HTMLElement): void {
    const { language, text } = evaluation;
    element.textContent = text;
    if (text.length > LONGEST_COLOURED || text.startsWith('.')) return;
    void language
      .editing?.()
      .then((editing) => element.replaceChildren(highlightCode(editing, text)));
  }
</script>

<div class="evaluation">
  {#if evaluation.text !== ''}<div class="entry" {@attach showEntry}></div>{/if}
  {#if output.dropped.length > 0}<div class="muted">… earlier output was dropped</div>{/if}
  <OutputBlocks blocks={output.blocks} />
  {#if evaluation.echo}
    <div class="echo"><ShownValue value={evaluation.echo} /></div>
  {/if}
</div>

<style>
  .evaluation {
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
