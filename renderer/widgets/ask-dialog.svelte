<script lang="ts">
  import Button from './button.svelte';
  import CodeSpans from './code-spans.svelte';
  import Dialog from './dialog.svelte';
  import type { Question } from './dialogs';
  import type { OverlayProps } from './overlay';

  const { title, message, choices, close }: Question<string> & OverlayProps<string> = $props();
</script>

<Dialog {title} oncancel={() => close(null)}>
  {#if message}<p class="muted selectable"><CodeSpans text={message} /></p>{/if}
  {#snippet buttons()}
    {#each choices as choice, index (choice)}
      <Button variant={index === 0 ? 'primary' : 'plain'} onclick={() => close(choice)}>
        {choice}
      </Button>
    {/each}
    <Button onclick={() => close(null)}>Cancel</Button>
  {/snippet}
</Dialog>

<style>
  p {
    white-space: pre-line;
  }
</style>
