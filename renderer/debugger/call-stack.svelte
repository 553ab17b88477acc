<script lang="ts">
  import { baseName } from '../../shared/project/paths';
  import { codeRowHeight } from '../settings/settings';
  import List from '../widgets/list.svelte';
  import type { PauseState } from './pause-state';
  import type { DebugSession } from './session.svelte';

  const MOST_ROWS = 4.5;

  interface Props {
    session: DebugSession;
    paused: PauseState;
    /** Whether it takes all the room that there is, and not that of a few rows. */
    fills?: boolean;
  }

  const { session, paused, fills = false }: Props = $props();
  const rowHeight = $derived(codeRowHeight(20));
  const height = $derived(Math.min(paused.frames.length, MOST_ROWS) * rowHeight + 4);
  const unlisted = $derived(paused.totalFrames - paused.frames.length);
</script>

<div class:fills style:height={fills ? null : `${height}px`}>
  <List
    label="Call stack"
    items={paused.frames}
    {rowHeight}
    selected={paused.frames.indexOf(paused.frame!)}
    onselect={({ id }) => session.selectFrame(id)}
  >
    {#snippet row(frame)}
      {@const file = session.sources.fileOf(frame.source)}
      {@const line = session.lineOf(frame)}
      <span class="code truncate">{frame.name}</span>
      {#if file}
        <span class="muted place">
          {baseName(file.path)}{line === null ? ', deleted line' : `:${line}`}
        </span>
      {/if}
    {/snippet}
  </List>
</div>
{#if unlisted > 0}<p class="muted">and {unlisted.toLocaleString('en')} calls further out</p>{/if}

<style>
  div {
    display: flex;
    flex-direction: column;
  }

  .fills {
    flex: 1;
    min-height: 0;
  }

  .place {
    flex: none;
    margin-left: auto;
    font-size: 12px;
  }

  p {
    padding: 0 12px 4px;
    font-size: 12px;
  }
</style>
