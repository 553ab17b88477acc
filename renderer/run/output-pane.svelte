<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Eraser from '@lucide/svelte/icons/eraser';
  import { documents } from '../editor/documents.svelte';
  import EmptyState from '../widgets/empty-state.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import { copyText } from '../workbench/system';
  import InputField from './input-field.svelte';
  import { output } from './output.svelte';
  import { run } from './run.svelte';

  /** Within this distance of the end, the view follows new output. */
  const FOLLOW_MARGIN_PX = 24;

  /** Of more text than this, only what is in view is laid out: shaping some scripts is very slow. */
  const MOST_LAID_OUT = 16_000;
  const TYPICAL_LINE_LENGTH = 80;

  let log = $state<HTMLElement>();
  let height = $state(0);
  let contentHeight = $state(0);
  let isFollowing = true;
  let lastTop = 0;

  const length = $derived(output.blocks.reduce((sum, block) => sum + block.length, 0));
  const droppedNote = $derived.by(() => {
    const { lines, length } = output.dropped;
    const amount = `${length.toLocaleString('en')} characters`;
    const extent = lines > 0 ? `${lines.toLocaleString('en')} lines, ${amount}` : amount;
    return length > 0 ? `… earlier output was dropped (${extent})` : null;
  });

  $effect(() => {
    if (run.current || run.isWaitingForInput) isFollowing = true;
  });

  $effect(() => {
    void [output.blocks, run.ended, height, contentHeight];
    if (log && isFollowing) log.scrollTop = log.scrollHeight;
    lastTop = log?.scrollTop ?? 0;
  });

  function handleScroll({ currentTarget: box }: { currentTarget: HTMLElement }): void {
    const isAtEnd = box.scrollHeight - box.scrollTop - box.clientHeight < FOLLOW_MARGIN_PX;
    if (isAtEnd || box.scrollTop < lastTop) isFollowing = isAtEnd;
  }

  function copyAll(): Promise<void> {
    return copyText(output.blocks.flatMap(({ pieces }) => pieces.map(({ text }) => text)).join(''));
  }
</script>

{#if output.blocks.length === 0 && !run.current && !run.ended}
  <EmptyState text="What your program prints appears here. Press Run to start it." />
{:else}
  <div class="actions">
    <IconButton icon={Copy} label="Copy all" onclick={copyAll} />
    <IconButton icon={Eraser} label="Clear" onclick={() => output.clear()} />
  </div>
  {#if droppedNote}<p class="dropped muted">{droppedNote}</p>{/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    bind:this={log}
    bind:clientHeight={height}
    class="scroller code"
    role="group"
    aria-label="Transcript"
    tabindex="0"
    data-autofocus
    onscroll={handleScroll}
  >
    <div
      bind:clientHeight={contentHeight}
      class="selectable"
      class:long={length > MOST_LAID_OUT}
      role="log"
      aria-label="Program output"
      aria-live={droppedNote ? 'off' : 'polite'}
    >
      {#each output.blocks as block (block.id)}
        {@const lines = Math.max(block.lines, block.length / TYPICAL_LINE_LENGTH)}
        <div class="block" style:contain-intrinsic-height="auto {lines * 1.5}em">
          {#each block.pieces as { kind, text, place }, index (index)}
            {#if place}
              <a
                href="#{text}"
                onclick={(event) => {
                  event.preventDefault();
                  void documents.open(place.path, { at: place });
                }}
              >
                {text}
              </a>
            {:else}
              <span class={kind}>{text}</span>
            {/if}
          {/each}
        </div>
      {/each}
    </div>
    {#if run.ended}<p class="ending muted">{run.status}</p>{/if}
  </div>
{/if}
{#if run.isInputOpen}<InputField onleave={() => log?.focus()} />{/if}

<style>
  .actions {
    position: absolute;
    top: -31px;
    right: 6px;
    display: flex;
  }

  .scroller {
    flex: 1;
    min-height: 0;
    padding: 8px 12px;
    overflow-y: auto;
    line-height: 1.5;
    contain: strict;
  }

  .block {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .long .block {
    content-visibility: auto;
  }

  .input,
  a {
    color: var(--accent);
  }

  .error {
    color: var(--error);
  }

  .note {
    color: var(--text-muted);
  }

  .dropped,
  .ending {
    font: 12px var(--font-ui);
  }

  .dropped {
    padding: 4px 12px;
    border-bottom: 1px solid var(--border);
  }

  .ending {
    margin-top: 6px;
  }
</style>
