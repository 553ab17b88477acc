<script lang="ts">
  import Lazy from '../widgets/lazy.svelte';
  import DocumentView from './document-view.svelte';
  import NoEditor from './no-editor.svelte';
  import TabStrip from './tab-strip.svelte';
  import { isDocument, tabs } from './tabs.svelte';

  const PANEL_ID = 'editor-panel';

  /** On Linux, a middle click anywhere would paste the selection into the editor that has the focus. */
  function keepPasteToFields(event: MouseEvent): void {
    const isInField = (event.target as Element).closest?.('input, textarea, .cm-content');
    if (event.button === 1 && !isInField) event.preventDefault();
  }
</script>

<svelte:window onmouseupcapture={keepPasteToFields} />

<section aria-label="Editor" data-region="editor">
  {#if tabs.active}
    <TabStrip panelId={PANEL_ID} />
    <div id={PANEL_ID} role="tabpanel" aria-label={tabs.active.title} tabindex="-1">
      <!-- Unlike `#key`, this gives a view its own tab for as long as it lives. -->
      {#each [tabs.active] as tab (tab)}
        {#if isDocument(tab)}
          <DocumentView document={tab} />
        {:else}
          <Lazy
            load={tab.load}
            props={tab.props}
            wantsFocus={tabs.wantsFocus}
            onfocused={() => (tabs.wantsFocus = false)}
          />
        {/if}
      {/each}
    </div>
  {:else}
    <NoEditor />
  {/if}
</section>

<style>
  section,
  div {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
    outline: none;
  }
</style>
