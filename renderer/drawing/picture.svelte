<!-- @component A canvas or a chart, under a bar with its title. `controls` add to that bar. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Download from '@lucide/svelte/icons/download';
  import Maximize from '@lucide/svelte/icons/maximize-2';
  import Minimize from '@lucide/svelte/icons/minimize-2';
  import X from '@lucide/svelte/icons/x';
  import { untrack, type Snippet } from 'svelte';
  import { run } from '../run/run.svelte';
  import { isDark } from '../settings/appearance';
  import { PictureView } from '../stage/picture-view';
  import IconButton from '../widgets/icon-button.svelte';
  import { isDialogOpen } from '../widgets/overlay';
  import PaneBar from '../widgets/pane-bar.svelte';
  import { runCommand } from '../workbench/commands';
  import { fieldInUse } from '../workbench/typing';
  import { drawings } from './drawings.svelte';
  import type { WindowShow } from './window-show.svelte';

  const { show, controls }: { show: WindowShow; controls?: Snippet } = $props();

  let room: HTMLElement;
  let view = $state.raw<PictureView>();
  let isEnlarged = $state(false);

  const isRunning = $derived(show.runId === run.current?.runId);
  const isGame = $derived(show.backdrop?.kind === 'canvas' && show.frameCount > 0);
  const isPlaying = $derived(isGame && isRunning && !run.activity && !run.isWaitingForInput);

  $effect(() => {
    const made = (view = new PictureView(room, show));
    made.canvas.dataset.autofocus = '';
    return () => made.dispose();
  });

  $effect(() => view?.setDark(isDark()));

  /** Arrow keys that come by a game under way must be able to go on to the next tab. */
  let isPassedThrough = untrack(
    () => show.hasHadKeys && document.activeElement?.matches('[role=tab]:focus-visible'),
  );

  $effect(() => {
    if (!isPlaying) isPassedThrough = false;
    if (!isPlaying || isPassedThrough || fieldInUse() !== null || untrack(isDialogOpen)) return;
    view?.canvas.focus();
    show.hasHadKeys = true;
  });

  function toggleSize(): void {
    isEnlarged = !isEnlarged;
    view?.canvas.focus();
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Escape' && !isPlaying) isEnlarged = false;
  }

  function exportPicture(): void {
    drawings.turnTo(show);
    void runCommand('drawing.export');
  }
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="picture" class:enlarged={isEnlarged} class:playing={isPlaying} {onkeydown}>
  <PaneBar>
    {#if controls}
      {@render controls()}
    {:else}
      <span class="muted truncate">{show.backdrop?.title}</span>
      <span class="hint truncate">Click the picture to play</span>
    {/if}
    {#snippet actions()}
      {#if show.count > 1}
        <IconButton
          icon={ChevronLeft}
          label="Previous picture"
          onclick={() => show.turnTo((show.index + show.count - 1) % show.count)}
        />
        <span class="muted">{show.index + 1} of {show.count}</span>
        <IconButton
          icon={ChevronRight}
          label="Next picture"
          onclick={() => show.turnTo((show.index + 1) % show.count)}
        />
      {/if}
      <IconButton
        icon={isEnlarged ? Minimize : Maximize}
        label={isEnlarged ? 'Shrink the picture' : 'Enlarge the picture'}
        onclick={toggleSize}
      />
      <IconButton icon={Download} label="Export SVG" onclick={exportPicture} />
      {#if isGame && !controls && (isRunning || show.runId === null)}
        <IconButton
          icon={X}
          label="Close the canvas"
          onclick={() => show.send({ kind: 'close' })}
        />
      {/if}
    {/snippet}
  </PaneBar>
  <div class="room" bind:this={room}></div>
</div>

<style>
  .picture {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }

  .enlarged {
    position: fixed;
    z-index: 10;
    inset: 0;
    background: var(--surface-pane);
  }

  span {
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }

  .hint {
    display: none;
    color: var(--accent);
  }

  .playing:not(:has(:global(canvas:focus))) .hint {
    display: inline;
  }

  .room {
    position: relative;
    flex: 1;
    min-height: 0;
    margin: 2px 8px 8px;
  }

  .room :global(canvas) {
    border-radius: var(--radius);
    outline-offset: 1px;
    box-shadow: 0 0 0 1px var(--border);
  }
</style>
