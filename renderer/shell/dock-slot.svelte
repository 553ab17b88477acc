<!-- @component A dock with its share of the window, which grows while a pane that needs room shows. -->
<script lang="ts">
  import { Pane } from 'paneforge';
  import { layout } from '../workbench/layout.svelte';
  import type { Side } from '../workbench/pane';
  import Dock from './dock.svelte';

  const { side, order }: { side: Side; order: number } = $props();

  let slot: Pane;
  const wanted = $derived(layout.shownPane(side)?.share ?? 0);
  /** The size that was set here, which is not the user's choice and so is not stored. */
  let lent: number | null = null;

  $effect(() => {
    const least = wanted;
    // A dock that has just opened has no size before then.
    const frame = requestAnimationFrame(() => {
      const own = layout.sizeOf(side);
      const size = Math.max(own, least);
      if (size === own && lent === null) return;
      lent = size;
      slot.resize(size);
    });
    return () => cancelAnimationFrame(frame);
  });

  function noteSize(size: number, before: number | undefined): void {
    if (before === undefined || (lent !== null && Math.abs(size - lent) < 0.1)) return;
    lent = null;
    layout.resize(side, size);
  }
</script>

<Pane bind:this={slot} {order} minSize={10} defaultSize={layout.sizeOf(side)} onResize={noteSize}>
  <Dock {side} />
</Pane>
