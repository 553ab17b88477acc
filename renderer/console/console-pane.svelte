<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import FileInput from '@lucide/svelte/icons/file-input';
  import OctagonPause from '@lucide/svelte/icons/octagon-pause';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import IconButton from '../widgets/icon-button.svelte';
  import TabActions from '../widgets/tab-actions.svelte';
  import { isEnabled, runCommand } from '../workbench/commands';
  import { CONSOLE_LANGUAGES, consoleSession } from './console-session.svelte';
  import { entryEditor } from './entry-editor';
  import EvaluationView from './evaluation-view.svelte';

  const canLoad = $derived(isEnabled('console.load'));
  const prompt = $derived.by(() => {
    if (consoleSession.isWaitingForInput) return 'in:';
    return consoleSession.current ? '···' : '>>>';
  });

  let scroller: HTMLElement;

  $effect(() => void entryEditor.setLanguage(consoleSession.language));

  // A reversed column keeps to its end by itself, so only a new entry has to go back there.
  $effect(() => {
    void consoleSession.evaluations;
    scroller.scrollTop = 0;
  });

  function holdEditor(parent: HTMLElement): void {
    parent.append(entryEditor.view.dom);
  }

  function act(action: () => unknown): unknown {
    entryEditor.view.focus();
    return action();
  }
</script>

<TabActions>
  {#if CONSOLE_LANGUAGES.length > 1}
    <select
      aria-label="Console language"
      value={consoleSession.language.id}
      onchange={({ currentTarget }) => consoleSession.choose(currentTarget.value)}
    >
      {#each CONSOLE_LANGUAGES as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
  {/if}
  <IconButton
    icon={FileInput}
    label="Load this file"
    disabled={!canLoad}
    onclick={() => runCommand('console.load')}
  />
  <IconButton
    icon={OctagonPause}
    label="Interrupt"
    title="Interrupt (Ctrl+C)"
    disabled={consoleSession.current === null}
    onclick={() => act(() => consoleSession.interrupt())}
  />
  <IconButton
    icon={RotateCcw}
    label="Restart console"
    onclick={() => act(() => consoleSession.restart())}
  />
  <IconButton
    icon={Eraser}
    label="Clear console"
    onclick={() => act(() => consoleSession.clear())}
  />
</TabActions>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  bind:this={scroller}
  class="scroller code selectable"
  role="log"
  aria-label="Console transcript"
  tabindex="0"
>
  <div class="evaluations">
    {#each consoleSession.evaluations as evaluation (evaluation)}
      <EvaluationView {evaluation} />
    {:else}
      <p class="muted">
        Try {consoleSession.language.name} here, an entry at a time. Enter runs it, Tab completes a name,
        and Up recalls an earlier one.
      </p>
    {/each}
  </div>
</div>

<div class="field code" class:waiting={consoleSession.isWaitingForInput}>
  <span aria-hidden="true">{prompt}</span>
  <div class="editor" {@attach holdEditor}></div>
</div>

<style>
  select {
    margin-right: 6px;
    padding: 0 4px;
    font-size: 12px;
  }

  .code {
    --prompt-width: 4.5ch;
  }

  .scroller {
    display: flex;
    flex: 1;
    flex-direction: column-reverse;
    min-height: 0;
    padding: 6px 12px;
    overflow-y: auto;
    line-height: 1.5;
    contain: strict;
  }

  .evaluations {
    flex: 1 0 auto;
  }

  p {
    padding-top: 4px;
    font: var(--size-ui) / 1.45 var(--font-ui);
  }

  .field {
    display: flex;
    padding: 7px 12px;
    border-top: 1px solid var(--border);
    background: var(--surface);
    line-height: 1.55;
  }

  .field:focus-within,
  .waiting {
    border-color: var(--accent);
  }

  .field span {
    width: var(--prompt-width);
    color: var(--accent);
  }

  .editor {
    flex: 1;
    min-width: 0;
  }
</style>
