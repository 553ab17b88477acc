<!-- @component A modal form. Enter submits it and Escape cancels it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { modal } from './overlay';

  interface Props {
    title: string;
    width?: number;
    children?: Snippet;
    buttons: Snippet;
    onsubmit?: () => void;
    oncancel: () => void;
  }

  const { title, width = 440, children, buttons, onsubmit, oncancel }: Props = $props();
  const titleId = $props.id();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit?.();
  }
</script>

<dialog {@attach modal} aria-labelledby={titleId} style:width="{width}px" onclose={oncancel}>
  <form onsubmit={submit}>
    <h2 id={titleId}>{title}</h2>
    {@render children?.()}
    <div class="buttons">{@render buttons()}</div>
  </form>
</dialog>

<style>
  dialog {
    max-height: 82vh;
    margin-top: 14vh;
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    color: inherit;
  }

  /* A backdrop inherits no custom properties before Chromium 122. */
  dialog::backdrop {
    background: var(--backdrop, rgb(8 10 20 / 32%));
  }

  form {
    --control-height: 30px;
    display: flex;
    flex-direction: column;
    gap: 14px;
    padding: 20px;
    overflow-wrap: anywhere;
  }

  /* With no specificity, so that a dialog can lay out a field of its own. */
  :global(
    :where(dialog label:has(> input:not([type]), > input[type='text'], > select, > textarea))
  ) {
    display: grid;
    gap: 6px;
  }

  :global(:where(dialog p[role='alert'])) {
    color: var(--error);
  }

  h2 {
    font-size: 15px;
    font-weight: 600;
  }

  .buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 8px;
    margin-top: 4px;
  }
</style>
