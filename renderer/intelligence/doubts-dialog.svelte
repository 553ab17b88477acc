<!-- @component Asks which of the uses that may or may not be of the renamed member are to change. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { ChangeAnnotation } from 'vscode-languageserver-protocol';
  import Excerpt from '../search/excerpt.svelte';
  import type { FileMatch } from '../search/match-lists';
  import Button from '../widgets/button.svelte';
  import CodeSpans from '../widgets/code-spans.svelte';
  import Dialog from '../widgets/dialog.svelte';
  import type { OverlayProps } from '../widgets/overlay';
  import { workspace } from '../workbench/workspace.svelte';

  interface Props extends OverlayProps<boolean[]> {
    question: ChangeAnnotation;
    uses: readonly FileMatch[];
  }

  const { question, uses, close }: Props = $props();

  const accepted = $state(untrack(() => uses.map(() => true)));
</script>

<Dialog
  title={question.label}
  width={620}
  onsubmit={() => close([...accepted])}
  oncancel={() => close(null)}
>
  <p class="muted">
    <CodeSpans text={question.description ?? ''} /> Clear those that should keep the old name.
  </p>
  <div role="group" aria-label="Uncertain uses">
    {#each uses as { path, match }, index (index)}
      <label>
        <input type="checkbox" bind:checked={accepted[index]} />
        <Excerpt {match} />
        <span class="place muted">{workspace.shorten(path)}:{match.line}</span>
      </label>
    {/each}
  </div>
  {#snippet buttons()}
    <Button type="submit" variant="primary" data-autofocus>Rename</Button>
    <Button onclick={() => close(uses.map(() => false))}>Skip these</Button>
    <Button onclick={() => close(null)}>Cancel</Button>
  {/snippet}
</Dialog>

<style>
  div {
    max-height: 40vh;
    padding: 4px 8px;
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }

  label {
    display: flex;
    align-items: center;
    gap: 8px;
    height: 26px;
  }

  .place {
    flex: none;
    margin-left: auto;
    font-size: 12px;
  }
</style>
