<!-- @component A definition's documentation, its relatives, and what can be done with it. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { OutlineLink } from '../../shared/languages/outline';
  import type { ClassBrowserNode } from '../../shared/protocol/lsp';
  import { showLocation } from '../intelligence/locations';
  import IconButton from '../widgets/icon-button.svelte';
  import { showContextMenu } from '../widgets/menu';
  import { changesTo, menuOf, questionsAbout } from './actions';
  import { KINDS } from './kinds';
  import { outline } from './outline.svelte';

  const { node }: { node: ClassBrowserNode } = $props();

  const relatives = $derived.by(() => {
    const related = (word: string, link: OutlineLink | undefined): [string, OutlineLink][] =>
      link ? [[word, link]] : [];
    return [
      ...related('extends', node.base),
      ...(node.does ?? []).flatMap((hedron) => related('does', hedron)),
      ...related(node.marks.includes('inherited') ? 'from' : 'first in', node.origin),
    ];
  });

  function showMenu({ currentTarget }: MouseEvent & { currentTarget: HTMLElement }): void {
    const { left: clientX, bottom: clientY } = currentTarget.getBoundingClientRect();
    void showContextMenu(new MouseEvent('contextmenu', { clientX, clientY }), menuOf(node));
  }
</script>

<section aria-label="Details">
  <header>
    <h3 class="code selectable">
      {node.name}
      <span class="muted">{node.parameters?.join(' ')} {node.detail}</span>
    </h3>
    <IconButton icon={Ellipsis} label="More actions" aria-haspopup="menu" onclick={showMenu} />
  </header>
  <p class="muted">
    {[...node.marks, KINDS[node.kind].word].join(
      ' ',
    )}{#each relatives as [word, { id, name }], index (index)}
      {@const place = outline.index?.find(id)?.place}, {word}
      {#if place}
        <button type="button" onclick={() => showLocation(place, false)}>{name}</button>
      {:else}{name}{/if}
    {/each}
  </p>
  {#if node.documentation}<p class="documentation selectable">{node.documentation}</p>{/if}
  <div class="actions">
    {#each [...questionsAbout(node), ...changesTo(node)] as { label, run } (label)}
      <button type="button" onclick={run}>{label}</button>
    {/each}
  </div>
</section>

<style>
  section {
    flex: none;
    height: min(168px, 28%);
    padding: 2px 6px 8px 12px;
    overflow-y: auto;
    border-top: 1px solid var(--border);
    font-size: 12px;
  }

  header {
    display: flex;
    justify-content: space-between;
  }

  h3 {
    min-width: 0;
    padding-top: 5px;
    font-weight: 600;
    overflow-wrap: anywhere;
  }

  h3 span {
    font-weight: 400;
  }

  .documentation {
    margin-top: 5px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
    margin-top: 4px;
  }

  .actions button {
    min-height: 24px;
  }

  button {
    color: var(--accent);
  }

  p button,
  button:hover {
    text-decoration: underline;
  }
</style>
