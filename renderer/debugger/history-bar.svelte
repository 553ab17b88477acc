<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import type { Progress } from '../../shared/protocol/debug';
  import IconButton from '../widgets/icon-button.svelte';
  import { playSpeed } from './preferences';
  import type { DebugSession } from './session.svelte';

  const { session, progress }: { session: DebugSession; progress: Progress } = $props();

  /** The thumb stays under the pointer while the program catches up. */
  let dragged = $state<number | null>(null);
  const isSlowMotion = $derived(session.isPlaying && !session.isRewinding);
  const count = (step: number): string => (step - progress.first).toLocaleString('en');
  const position = $derived(`${count(progress.step)} of ${count(progress.furthest)}`);
</script>

<div class="bar">
  <IconButton
    icon={isSlowMotion ? Pause : Play}
    label="Play in slow motion"
    pressed={isSlowMotion}
    disabled={!session.isPaused}
    onclick={() => session.togglePlaying()}
  />
  <select aria-label="Speed of slow motion" bind:value={playSpeed.value}>
    <option value="slow">½×</option>
    <option value="medium">1×</option>
    <option value="fast">5×</option>
  </select>
  <input
    type="range"
    aria-label="History"
    aria-valuetext="Step {position}"
    min={progress.first}
    max={progress.furthest}
    value={dragged ?? progress.step}
    oninput={({ currentTarget }) => {
      dragged = currentTarget.valueAsNumber;
      session.seek(dragged);
    }}
    onchange={() => (dragged = null)}
  />
  <span class="muted" title="Steps of the machine">{position}</span>
</div>

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 4px;
    padding: 2px 10px 2px 6px;
  }

  select {
    padding: 0;
    border-color: transparent;
    background: var(--surface-pane);
    color: var(--text-muted);
    font-size: 12px;
  }

  input {
    flex: 1;
    min-width: 40px;
  }

  span {
    min-width: 7ch;
    font-size: var(--size-small);
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
</style>
