<!-- @component A definition's documentation, its relatives, and what can be done with it. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { OutlineLink } from '../../shared/language/outline';
  import type { ClassBrowserNode } from '../../shared/protocol/lsp';
  import { showLocation } from '../intelligence/locations';
  import IconButton from '../widgets/icon-button.svelte';
  import { showContextMenu } from '../widgets/menu';
  import { changesTo, menuOf, questionsAbout } from './actions';
  import { natureOf } from '../outline/kinds';
  import { outline } from './outline.svelte';

  const { node }: { node: ClassBrowserNode } = $props();

  const nature = $derived(natureOf(node));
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
    <h2 class="code truncate">{node.name}</h2>
    {#each changesTo(node) as { label, icon, run } (label)}
      <IconButton {icon} {label} onclick={run} />
    {/each}
    <IconButton icon={Ellipsis} label="More actions" aria-haspopup="menu" onclick={showMenu} />
  </header>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="text selectable" tabindex="0">
    {#if node.parameters?.length || node.detail}
      <p class="code">{node.parameters?.join(' ')} {node.detail}</p>
    {/if}
    <p class="muted">
      {nature}{#each relatives as [word, { id, name }], index (index)}
        {@const place = outline.index?.find(id)?.place}, {word}
        {#if place}
          <button type="button" onclick={() => showLocation(place, false)}>{name}</button>
        {:else}{name}{/if}
      {/each}
    </p>
    {#if node.documentation}<p class="documentation">{node.documentation}</p>{/if}
  </div>
  <footer>
    {#each questionsAbout(node) as { label, run } (label)}
      <button type="button" onclick={run}>{label}</button>
    {/each}
  </footer>
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    height: min(max(136px, 18%), 28%);
    padding: 2px 6px 2px 12px;
    border-top: 1px solid var(--border);
    font-size: 12px;
  }

  header {
    display: flex;
    align-items: center;
  }

  h2 {
    flex: 1;
    font-weight: 600;
  }

  .text {
    flex: 1;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }

  .documentation {
    margin-top: 3px;
    white-space: pre-wrap;
  }

  footer {
    display: flex;
    gap: 12px;
    height: 24px;
    white-space: nowrap;
  }

  button {
    color: var(--accent);
  }

  p button,
  button:hover {
    text-decoration: underline;
  }
</style>
