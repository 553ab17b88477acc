<!-- @component A part of the pane that folds. What is folded does no work. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import { isSectionOpen, toggleSection } from './preferences';

  interface Props {
    title: string;
    /** What its being folded is remembered by. */
    id: string;
    /** Whether it takes the room that the others leave. */
    fills?: boolean;
    children?: Snippet;
  }

  const { title, id, fills = false, children }: Props = $props();
  const isOpen = $derived(isSectionOpen(id));
</script>

<section class:fills={fills && isOpen}>
  <button
    type="button"
    class="section-title"
    aria-expanded={isOpen}
    onclick={() => toggleSection(id)}
  >
    <ChevronRight size={13} />
    {title}
  </button>

  {#if isOpen}{@render children?.()}{/if}
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    border-top: 1px solid var(--border);
  }

  .fills {
    flex: 1 0 110px;
  }

  button {
    display: flex;
    flex: none;
    align-items: center;
    gap: 3px;
    height: 24px;
    padding-left: 6px;
  }

  button[aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }
</style>
