<!-- @component A function's heading, or a node of the code tree beside its bytes. -->
<script lang="ts">
  import type { ListingRow } from '../../shared/joopathon/bytecode/inspect';

  /** Deeper rows would leave the pane, so they give their level as a number. */
  const DEEPEST_INDENT = 14;

  const { row }: { row: ListingRow } = $props();
  const { kind, site, bytes, level, word, detail } = $derived(row);
</script>

<span class="line {kind}" title="{word} {detail}{site === null ? '' : `, site ${site}`}">
  {#if kind !== 'heading'}
    <span class="bytes muted">{bytes}</span>
  {/if}
  <span class="truncate" style:padding-left="{Math.min(level, DEEPEST_INDENT)}ch">
    {#if level > DEEPEST_INDENT}<span class="muted">{level}</span>{/if}
    <span class="word">{word}</span>
    <span class="detail">{detail}</span>
  </span>
</span>

<style>
  .line {
    display: flex;
    min-width: 0;
    font: var(--size-code-pane) var(--font-code);
    font-variant-ligatures: none;
    white-space: nowrap;
  }

  .bytes {
    flex: none;
    min-width: 12ch;
    padding-right: 1ch;
  }

  .heading .word {
    font-weight: 650;
  }

  .heading .detail {
    color: var(--text-muted);
  }

  .operator .word {
    color: var(--syntax-keyword);
  }

  .identifier .word {
    color: var(--syntax-function);
  }

  .constant .word {
    color: var(--syntax-number);
  }
</style>
