<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import IconButton from '../widgets/icon-button.svelte';
  import PaneBar from '../widgets/pane-bar.svelte';
  import './manual.css';
  import { PAGES } from './pages';
  import { manualHistory } from './manual-history.svelte';
  import { renderPage } from './render-page';
  import { searchManual, type Section } from './search';

  let query = $state('');
  const found = $derived(query.trim() === '' ? null : searchManual(query));

  function showCurrent(article: HTMLElement): () => void {
    const visit = manualHistory.current;
    const { page, anchor, scrollTop } = visit;
    const hadFocus = article.contains(document.activeElement);
    article.replaceChildren(renderPage(page));
    const headings = [...article.querySelectorAll<HTMLElement>('[data-anchor]')];
    const heading = headings.find(({ dataset }) => dataset.anchor === anchor);
    article.scrollTop = scrollTop ?? (heading ? heading.offsetTop - 12 : 0);
    if (hadFocus || document.activeElement === document.body) article.focus();

    function remember(): void {
      if (article.isConnected) visit.scrollTop = article.scrollTop;
    }
    article.onscroll = remember;
    return remember;
  }

  function open(page: string, anchor = ''): void {
    query = '';
    manualHistory.go(page, anchor);
  }

  function openSection({ page, anchor }: Section): void {
    open(page.id, anchor);
  }
</script>

<div class="bar">
  <PaneBar>
    <IconButton
      icon={ArrowLeft}
      label="Back"
      disabled={!manualHistory.canGoBack}
      onclick={() => manualHistory.goBack()}
    />
    <select
      aria-label="Page"
      value={manualHistory.current.page.id}
      onchange={({ currentTarget }) => open(currentTarget.value)}
    >
      {#each PAGES as { id, title } (id)}<option value={id}>{title}</option>{/each}
    </select>
    {#snippet actions()}
      <input
        bind:value={query}
        type="search"
        data-find
        aria-label="Search the manual"
        placeholder="Search the manual"
        onkeydown={({ key }) => key === 'Enter' && found?.[0] && openSection(found[0])}
      />
    {/snippet}
  </PaneBar>
</div>

{#if found}
  <nav aria-label="Sections found">
    {#each found as section (section)}
      <button type="button" onclick={() => openSection(section)}>
        {section.heading}
        <span class="muted">{section.page.title}</span>
      </button>
    {:else}
      <p class="muted">No section has all these words.</p>
    {/each}
  </nav>
{:else}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <article
    class="manual selectable"
    aria-label={manualHistory.current.page.title}
    tabindex="0"
    data-autofocus
    {@attach showCurrent}
  ></article>
{/if}

<style>
  .bar {
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }

  nav {
    flex: 1;
    padding: 12px;
    overflow-y: auto;
    background: var(--surface);
  }

  nav > * {
    display: flex;
    justify-content: space-between;
    gap: 16px;
    width: 100%;
    padding: 6px 12px;
    border-radius: var(--radius);
    text-align: left;
  }

  nav button:hover {
    background: var(--surface-hover);
  }
</style>
