<script lang="ts">
  import { untrack } from 'svelte';
  import Button from './button.svelte';
  import Dialog from './dialog.svelte';
  import type { Prompt } from './dialogs';
  import { messageOf } from './notices.svelte';
  import type { OverlayProps } from './overlay';

  const {
    title,
    label,
    value,
    hint,
    action,
    validate,
    accept,
    close,
  }: Prompt & OverlayProps<string> = $props();
  const noteId = $props.id();

  let text = $state(untrack(() => value ?? ''));
  let problem = $state<string | null>(null);

  /** Selects a file's name up to its extension, so that typing keeps the extension. */
  function selectStem(input: HTMLInputElement): void {
    const initial = value ?? '';
    input.setSelectionRange(0, /^\S+(?=\.\w+$)/.exec(initial)?.[0].length ?? initial.length);
  }

  async function submit(): Promise<void> {
    problem = validate?.(text) ?? null;
    if (problem !== null) return;
    try {
      await accept?.(text);
      close(text);
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

<Dialog {title} onsubmit={submit} oncancel={() => close(null)}>
  <div class="field">
    <label>
      {label}
      <input
        bind:value={text}
        {@attach selectStem}
        spellcheck="false"
        autocomplete="off"
        aria-invalid={problem !== null}
        aria-describedby={problem || hint ? noteId : undefined}
        oninput={() => (problem = null)}
      />
    </label>
    {#if problem}
      <p id={noteId} role="alert">{problem}</p>
    {:else if hint}
      <p id={noteId} class="muted">{hint}</p>
    {/if}
  </div>
  {#snippet buttons()}
    <Button type="submit" variant="primary">{action ?? 'OK'}</Button>
    <Button onclick={() => close(null)}>Cancel</Button>
  {/snippet}
</Dialog>

<style>
  .field,
  p {
    font-size: 12px;
  }
</style>
