<!-- @component Each bar is a call, as wide as its total time, with what it calls below it. -->
<script lang="ts">
  import { tick } from 'svelte';
  import {
    formatShare,
    formatTime,
    type ProfiledFunction,
  } from '../../shared/tools/profiler/profile';
  import Button from '../widgets/button.svelte';
  import { flameAfterKey, flamesOf, WHOLE_RUN, type Flame } from './flames';
  import type { Measurement } from './measurement';

  const ROW_HEIGHT = 20;
  const HINT =
    'A click or Enter leads to the source. A double click or + zooms in, and − zooms out.';

  const { measurement }: { measurement: Measurement } = $props();
  const id = $props.id();

  let graph: HTMLElement;
  let zoomed = $state(WHOLE_RUN);
  let chosen = $state<number | null>(null);
  let hovered = $state<number | null>(null);

  const { profile } = $derived(measurement);
  const flames = $derived(flamesOf(profile, zoomed));
  const current = $derived(flames.find(({ call }) => call === chosen) ?? flames[0]);
  const rowCount = $derived(flames.reduce((most, { depth }) => Math.max(most, depth + 1), 0));
  const described = $derived(hovered ?? chosen);

  function functionOf(call: number): ProfiledFunction {
    return profile.functions[profile.calls[call].function];
  }

  function describe(call: number): string {
    const { own, total, caller } = profile.calls[call];
    return [
      functionOf(call).name,
      `${formatShare(total, profile)} of the run`,
      `total ${formatTime(total)}`,
      `own ${formatTime(own)}`,
      caller !== WHOLE_RUN && `called by ${functionOf(caller).name}`,
      measurement.whereIs(functionOf(call)),
    ]
      .filter(Boolean)
      .join(', ');
  }

  /** A function of the library has no source, so it leads to the one that called it. */
  function open(call: number, focus: boolean): void {
    while (call !== WHOLE_RUN && functionOf(call).place === null) call = profile.calls[call].caller;
    if (call !== WHOLE_RUN) void measurement.open(functionOf(call), focus);
  }

  async function choose(call: number): Promise<void> {
    chosen = call;
    await tick();
    graph.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  function zoom(to: number): void {
    zoomed = to;
    void choose(current.call);
  }

  function handleKey(event: KeyboardEvent, flame: Flame): void {
    const { key } = event;
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const next = flameAfterKey(flames, flame, key);
    if (next) void choose(next.call);
    else if (key === 'Enter' || key === ' ') open(flame.call, key === 'Enter');
    else if (key === '+' || key === '=') zoom(flame.call);
    else if (key === '-' && zoomed !== WHOLE_RUN) zoom(profile.calls[zoomed].caller);
    else if (key === '0') zoom(WHOLE_RUN);
    else return;
    hovered = null;
    event.preventDefault();
  }
</script>

<div class="scroller">
  <div
    bind:this={graph}
    class="graph"
    role="toolbar"
    aria-label="Flame graph"
    aria-describedby={id}
    style:height="{rowCount * ROW_HEIGHT}px"
  >
    {#each flames as flame (flame.call)}
      {@const { call, depth, left, width } = flame}
      <button
        type="button"
        class={functionOf(call).kind}
        aria-label={describe(call)}
        tabindex={flame === current ? 0 : -1}
        style:top="{depth * ROW_HEIGHT}px"
        style:left="{100 * left}%"
        style:width="calc({100 * width}% - 1px)"
        style:height="{ROW_HEIGHT - 1}px"
        onfocus={() => (chosen = call)}
        onclick={() => open(call, false)}
        ondblclick={() => zoom(call)}
        onkeydown={(event) => handleKey(event, flame)}
        onpointerenter={() => (hovered = call)}
        onpointerleave={() => (hovered = null)}
      >
        {functionOf(call).name}
      </button>
    {/each}
  </div>
</div>
<div class="footer">
  <span class="muted truncate">{described === null ? HINT : describe(described)}</span>
  {#if zoomed !== WHOLE_RUN}
    <Button variant="quiet" onclick={() => zoom(WHOLE_RUN)}>Show the Whole Run</Button>
  {/if}
  <span {id} hidden>
    Up leads to the caller, Down to the hottest callee, Left and Right along the row. {HINT}
  </span>
</div>

<style>
  .scroller {
    flex: 1;
    min-height: 0;
    padding: 2px 12px;
    overflow: hidden auto;
  }

  .graph {
    position: relative;
  }

  .graph button {
    position: absolute;
    overflow: hidden;
    border-radius: 2px;
    background: var(--hot);
    color: var(--text);
    font: 11.5px var(--font-code);
    text-align: left;
    text-indent: 5px;
    text-overflow: ellipsis;
    white-space: nowrap;
    outline-offset: -2px;
  }

  .graph .library {
    background: var(--editor-selection);
  }

  .graph .system {
    background: var(--border);
  }

  .graph button:hover {
    box-shadow: inset 0 0 0 1px var(--text-muted);
  }

  .footer {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    height: var(--control-height);
    padding: 0 6px 0 12px;
    font-size: 12px;
  }
</style>
