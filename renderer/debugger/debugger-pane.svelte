<script lang="ts">
  import { drawings } from '../drawing/drawings.svelte';
  import { run } from '../run/run.svelte';
  import CodeSpans from '../widgets/code-spans.svelte';
  import EmptyState from '../widgets/empty-state.svelte';
  import BreakpointList from './breakpoint-list.svelte';
  import DebugConsole from './debug-console.svelte';
  import GamePicture from './game-picture.svelte';
  import HistoryBar from './history-bar.svelte';
  import Inspectors from './inspectors.svelte';
  import MoveProgress from './move-progress.svelte';
  import type { PauseState } from './pause-state';
  import Section from './section.svelte';
  import Stacks from './stacks.svelte';
  import { debugState } from './state.svelte';

  /** In less than this, stacked sections would each show only a row or two. */
  const LEAST_STACKED_PX = 540;

  const session = $derived(debugState.session);
  const show = $derived(session && drawings.runShow?.backdrop ? drawings.runShow : null);
  let height = $state(Infinity);

  /** While the program runs its last pause stays in view, out of use, so that nothing jumps. */
  let last: { of: typeof session; paused: PauseState | null } = { of: null, paused: null };
  const paused = $derived.by(() => {
    if (session?.paused || last.of !== session)
      last = { of: session, paused: session?.paused ?? null };
    return last.paused;
  });

  const activity = $derived(
    run.isWaitingForInput
      ? 'The program is waiting for you to type in Output.'
      : 'The program is running. Pause it, or set a breakpoint.',
  );
  const sentence = $derived(session?.paused?.progress.sentence ?? activity);
</script>

{#if session && show}
  <GamePicture {session} {show} />
{/if}
{#if session && paused}
  <div class="body" class:pictured={show} bind:clientHeight={height}>
    <div class="part" inert={!session.isPaused}>
      <HistoryBar {session} progress={paused.progress} />
    </div>
    <p
      class="sentence selectable"
      class:fault={session.paused?.reason === 'exception' && !session.progress}
      role="note"
      aria-label="What happened"
    >
      {#if session.progress}
        <MoveProgress {session} percentage={session.progress.percentage ?? 0} />
      {:else}
        <span>
          <CodeSpans text={sentence} />
        </span>
      {/if}
    </p>
    {#if !show}<Stacks stacks={paused.progress.stacks} isStale={!session.isPaused} />{/if}
    <Inspectors {session} {paused} asTabs={height < LEAST_STACKED_PX} />
    <!-- Beside a picture there is room for the variables or the stacks, so these scroll into view. -->
    {#if show}<Stacks stacks={paused.progress.stacks} isStale={!session.isPaused} />{/if}
  </div>
  <DebugConsole {session} />
{:else}
  <EmptyState
    text={session
      ? activity
      : 'Press F5 to step through the program, forwards and backwards, and watch its stacks and variables here. Click beside a line number to set a breakpoint.'}
  />
  <div class="part idle">
    <Section id="breakpoints" title="Breakpoints"><BreakpointList /></Section>
  </div>
{/if}

<style>
  .body {
    --list-height: 98px;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: hidden auto;
  }

  .pictured > :global([role='tabpanel']) {
    flex-basis: calc(100% - 112px);
  }

  .part {
    display: flex;
    flex: none;
    flex-direction: column;
  }

  .idle {
    --list-height: 50vh;
    padding-bottom: 6px;
  }

  [inert] {
    opacity: 0.4;
  }

  .sentence {
    display: flex;
    flex: none;
    align-items: center;
    min-height: 46px;
    margin: 0 10px 4px;
    padding: 3px 10px;
    border-left: 3px solid var(--accent);
    border-radius: var(--radius);
    background: var(--surface-selected);
    overflow-wrap: anywhere;
  }

  .fault {
    border-color: var(--error);
    background: var(--error-surface);
    color: var(--error);
  }
</style>
