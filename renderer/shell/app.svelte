<script lang="ts">
  import { documents } from '../editor/documents.svelte';
  import { tabs } from '../editor/tabs.svelte';
  import { isDesktop } from '../host';
  import NoticeStack from '../widgets/notice-stack.svelte';
  import { notices } from '../widgets/notices.svelte';
  import { workspace } from '../workbench/workspace.svelte';
  import type { Bars } from './bars';
  import Docks from './docks.svelte';
  import StatusBar from './status-bar.svelte';
  import Toolbar from './toolbar.svelte';

  const { menus, toolbar, statusBar }: Bars = $props();

  const showsWelcome = $derived(workspace.project === null && tabs.all.length === 0);
  const title = $derived.by(() => {
    const mark = documents.active?.dirty ? '● ' : '';
    const parts = [tabs.active?.title, workspace.project?.name, 'Joopathon Studio'];
    return mark + parts.filter(Boolean).join(' — ');
  });
</script>

<svelte:head><title>{title}</title></svelte:head>

<div class="app">
  <header>
    <h1 class="visually-hidden">Joopathon Studio</h1>
    {#if !isDesktop}
      <div class="menus">
        {#await import('./menu-bar.svelte') then { default: MenuBar }}<MenuBar {menus} />{/await}
      </div>
    {/if}
    {#if !showsWelcome}<Toolbar {...toolbar} />{/if}
  </header>
  <main>
    {#if showsWelcome}
      {#await import('../welcome/welcome-page.svelte') then { default: Welcome }}<Welcome />{/await}
      <NoticeStack />
    {:else}
      <Docks />
    {/if}
  </main>
  {#if !showsWelcome}<StatusBar {...statusBar} />{/if}
</div>
<div class="visually-hidden" aria-live="polite">
  {#key notices.spoken}<p>{notices.spoken.text}</p>{/key}
</div>

<style>
  .app {
    /* Fixed, so that nothing which scrolls into view can shift the whole window. */
    position: fixed;
    inset: 0;
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  }

  .menus {
    height: 29px;
    border-bottom: 1px solid var(--border);
  }

  main {
    position: relative;
    display: flex;
    flex-direction: column;
    background: var(--surface);
  }
</style>
