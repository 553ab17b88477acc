<!-- @component A part of the pane that folds. What is folded does no work. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import { closedSections } from './preferences';

  interface Props {
    title: string;
    /** Whether it takes the room that the others leave. */
    fills?: boolean;
    children: Snippet;
    actions?: Snippet;
  }

  const { title, fills = false, children, actions }: Props = $props();
  const isOpen = $derived(!closedSections.value.includes(title));

  function toggle(): void {
    const others = closedSections.value.filter((closed) => closed !== title);
    closedSections.value = isOpen ? [...others, title] : others;
  }
</script>

<section class:fills={fills && isOpen}>
  <div class="head">
    <button type="button" class="section-title" aria-expanded={isOpen} onclick={toggle}>
      <ChevronRight size={13} />
      {title}
    </button>
    {@render actions?.()}
  </div>
  {#if isOpen}{@render children()}{/if}
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    border-top: 1px solid var(--border);
  }

  .fills {
    flex: 1 0 140px;
  }

  .head {
    --control-height: 24px;
    display: flex;
    flex: none;
    padding-right: 6px;
  }

  button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 3px;
    height: 24px;
    padding-left: 6px;
  }

  button[aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }
</style>
