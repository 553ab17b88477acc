<!-- @component The picture of the program that is being debugged, with buttons for its frames. -->
<script lang="ts">
  import Rewind from '@lucide/svelte/icons/rewind';
  import SkipBack from '@lucide/svelte/icons/skip-back';
  import SkipForward from '@lucide/svelte/icons/skip-forward';
  import Picture from '../drawing/picture.svelte';
  import type { WindowShow } from '../drawing/window-show.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import { shownKeys } from '../workbench/commands';
  import type { DebugSession } from './session.svelte';

  const { session, show }: { session: DebugSession; show: WindowShow } = $props();
</script>

<section aria-label="Picture">
  <Picture {show}>
    {#snippet controls()}
      {#if show.backdrop?.kind === 'canvas'}
        <IconButton
          icon={Rewind}
          label="Run backwards"
          pressed={session.isRewinding}
          disabled={!session.isPaused}
          onclick={() => session.toggleRewinding()}
        />
        <IconButton
          icon={SkipBack}
          label="Previous frame"
          title="Previous frame ({shownKeys('debug.frame-back')})"
          disabled={!session.isPaused}
          onclick={() => session.move('frame-back')}
        />
        <IconButton
          icon={SkipForward}
          label="Next frame"
          title="Next frame ({shownKeys('debug.frame')})"
          disabled={!session.isPaused}
          onclick={() => session.move('frame')}
        />
        <span class="muted truncate">Frame {show.frameCount.toLocaleString('en')}</span>
      {:else}
        <span class="muted truncate">{show.backdrop?.title}</span>
      {/if}
    {/snippet}
  </Picture>
</section>

<style>
  section {
    display: flex;
    flex: 0 0 46%;
    min-height: 0;
    border-bottom: 1px solid var(--border);
  }

  span {
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
</style>
