<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import IconButton from '../widgets/icon-button.svelte';
  import { watches } from './preferences';
  import type { DebugSession } from './session.svelte';

  const { session }: { session: DebugSession } = $props();

  let text = $state('');
  /** How many entries back the arrow keys have gone. */
  let recalled = 0;

  function take(): string {
    const entry = text.trim();
    text = '';
    recalled = 0;
    return entry;
  }

  function evaluate(event: SubmitEvent): void {
    event.preventDefault();
    if (session.isPaused && text.trim() !== '') session.evaluateInConsole(take());
  }

  function addWatch(): void {
    const entry = take();
    if (entry !== '' && !watches.value.includes(entry)) watches.value = [...watches.value, entry];
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.key === 'Enter' && event.shiftKey) addWatch();
    else if (event.key === 'ArrowUp') recall(recalled + 1);
    else if (event.key === 'ArrowDown') recall(recalled - 1);
    else return;
    event.preventDefault();
  }

  function recall(back: number): void {
    const entries = session.consoleLines.filter(({ kind }) => kind === 'entry');
    recalled = Math.max(0, Math.min(back, entries.length));
    text = recalled === 0 ? '' : entries[entries.length - recalled].text;
  }

  function followEnd(log: HTMLElement): void {
    void session.consoleLines;
    log.scrollTop = log.scrollHeight;
  }
</script>

<div class="console">
  {#if session.consoleLines.length > 0}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div
      class="log code selectable"
      role="log"
      aria-label="Results"
      tabindex="0"
      {@attach followEnd}
    >
      {#each session.consoleLines as line (line)}<div class={line.kind}>{line.text}</div>{/each}
    </div>
  {/if}
  <form onsubmit={evaluate}>
    <input
      class="code"
      aria-label="Evaluate in the selected frame"
      placeholder="Evaluate or watch an expression"
      spellcheck="false"
      autocomplete="off"
      bind:value={text}
      onkeydown={handleKey}
    />
    <IconButton
      icon={Eye}
      label="Add watch"
      title="Watch this expression (Shift+Enter)"
      disabled={text.trim() === ''}
      onclick={addWatch}
    />
  </form>
</div>

<style>
  .console {
    flex: none;
    border-top: 1px solid var(--border);
  }

  .log {
    max-height: 11vh;
    padding: 4px 12px 0;
    overflow: hidden auto;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  .entry {
    color: var(--text-muted);
  }

  .entry::before {
    content: '› ';
  }

  .error {
    color: var(--error);
  }

  form {
    display: flex;
    gap: 4px;
    padding: 4px 6px 4px 10px;
  }

  input {
    flex: 1;
  }

  input::placeholder {
    font-family: var(--font-ui);
  }
</style>
