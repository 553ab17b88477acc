<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import EditorArea from '../editor/editor-area.svelte';
  import NoticeStack from '../widgets/notice-stack.svelte';
  import { layout } from '../workbench/layout.svelte';
  import type { Side } from '../workbench/pane';
  import DockSlot from './dock-slot.svelte';

  const KEY_STEP = 2;

  const left = $derived(layout.shownPane('left'));
  const right = $derived(layout.shownPane('right'));
  const bottom = $derived(layout.shownPane('bottom'));
</script>

{#snippet resizer(side: Side)}
  <PaneResizer class="resizer" aria-label="Resize the {side} panel" />
{/snippet}

<PaneGroup direction="horizontal" keyboardResizeBy={KEY_STEP}>
  {#if left}<DockSlot side="left" order={1} />{@render resizer('left')}{/if}
  <Pane order={2} minSize={20}>
    <PaneGroup direction="vertical" keyboardResizeBy={KEY_STEP}>
      <!-- Notices lie over the editor, where they hide no pane. -->
      <Pane order={1} minSize={12} style="position: relative"><EditorArea /><NoticeStack /></Pane>
      {#if bottom}{@render resizer('bottom')}<DockSlot side="bottom" order={2} />{/if}
    </PaneGroup>
  </Pane>
  {#if right}{@render resizer('right')}<DockSlot side="right" order={3} />{/if}
</PaneGroup>

<style>
  :global {
    .resizer {
      position: relative;
      z-index: 6;
      flex: 0 0 1px;
      outline: none;
      background: var(--border);
    }

    .resizer::after {
      position: absolute;
      inset: 0 -3px;
      content: '';
    }

    .resizer[data-direction='vertical']::after {
      inset: -3px 0;
    }

    .resizer:is(:hover, :focus-visible, [data-active='pointer']) {
      background: var(--accent);
      box-shadow: 0 0 0 1px var(--accent);
    }
  }
</style>
