<script lang="ts">
  import { onDestroy } from 'svelte';
  import { normalizeLineEnds } from '../../shared/text/source';
  import Button from '../widgets/button.svelte';
  import { run } from './run.svelte';

  /** Called when the field has gone and nothing has the focus. */
  const { onleave }: { onleave: () => void } = $props();

  let field: HTMLInputElement;
  let line = $state('');

  $effect(() => {
    if (!run.inputWantsFocus) return;
    run.inputWantsFocus = false;
    field.focus();
  });

  onDestroy(() => queueMicrotask(() => document.activeElement === document.body && onleave()));

  function send(text: string, rest = ''): Promise<void> {
    line = rest;
    return run.sendInput(text);
  }

  function end(): void {
    if (line !== '') void send(line);
    void run.endInput();
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.isComposing) void send(`${line}\n`);
    else if (event.key.toLowerCase() === 'd' && event.ctrlKey) end();
    else return;
    event.preventDefault();
  }

  /** As in a terminal, pasted lines are sent and an unfinished last line stays to be edited. */
  function handlePaste(event: ClipboardEvent): void {
    const pasted = normalizeLineEnds(event.clipboardData?.getData('text/plain') ?? '');
    const cut = pasted.lastIndexOf('\n') + 1;
    if (cut === 0) return;
    event.preventDefault();
    const before = line.slice(0, field.selectionStart ?? line.length);
    const after = line.slice(field.selectionEnd ?? line.length);
    void send(before + pasted.slice(0, cut), pasted.slice(cut) + after);
  }
</script>

<div class:waiting={run.isWaitingForInput}>
  <input
    bind:this={field}
    bind:value={line}
    class="code"
    data-autofocus
    aria-label="Program input"
    placeholder={run.isWaitingForInput ? 'Type a line and press Enter' : 'Input for the program'}
    spellcheck="false"
    autocomplete="off"
    onkeydown={handleKey}
    onpaste={handlePaste}
  />
  <Button variant="quiet" title="There is no more input (Ctrl+D)" onclick={end}>End input</Button>
</div>

<style>
  div {
    display: flex;
    gap: 6px;
    padding: 6px 6px 6px 8px;
    border-top: 1px solid var(--border);
    font-size: 12px;
  }

  input {
    flex: 1;
  }

  .waiting input {
    border-color: var(--accent);
  }
</style>
