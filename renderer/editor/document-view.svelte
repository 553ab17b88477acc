<script lang="ts">
  import { untrack } from 'svelte';
  import Button from '../widgets/button.svelte';
  import { showContextMenu } from '../widgets/menu';
  import { isDialogOpen } from '../widgets/overlay';
  import SeverityIcon from '../widgets/severity-icon.svelte';
  import { menuItemsOf } from '../workbench/commands';
  import { clipboardItems } from './clipboard';
  import { editorHooks } from './hooks';
  import { keepOwnVersion } from './outside-changes';
  import { reload, save } from './saving';
  import { tabs } from './tabs.svelte';
  import type { TextDocument } from './text-document.svelte';

  const { document }: { document: TextDocument } = $props();

  $effect(() => {
    if (!tabs.wantsFocus) return;
    tabs.wantsFocus = false;
    if (!isDialogOpen()) untrack(() => document.view.focus());
  });

  function showMenu(event: MouseEvent): void {
    const { view } = document;
    if (event.defaultPrevented || !view.contentDOM.contains(event.target as Node)) return;
    const clicked = event.button === 2 ? view.posAtCoords(event) : null;
    const { from, to } = view.state.selection.main;
    if (clicked !== null && (clicked < from || clicked > to)) {
      view.dispatch({ selection: { anchor: clicked } });
    }
    void showContextMenu(event, [...menuItemsOf(editorHooks.contextMenu), clipboardItems(view)]);
  }
</script>

{#if document.disk !== 'same'}
  <div class="banner" role="alert">
    <SeverityIcon severity="warning" />
    {#if document.disk === 'changed'}
      <p>{document.title} has changed on disk, and you have unsaved changes.</p>
      <Button onclick={() => editorHooks.compareWithDisk(document)}>Compare</Button>
      <Button onclick={() => document.inTurn(() => reload(document))}>Reload</Button>
      <Button onclick={() => keepOwnVersion(document)}>Keep mine</Button>
    {:else}
      <p>{document.title} was deleted from disk. Its text is still here.</p>
      <Button onclick={() => save(document)}>Restore file</Button>
    {/if}
  </div>
{/if}
<!-- svelte-ignore a11y_no_static_element_interactions -->
<div
  class="editor"
  data-document={document.path}
  {@attach (parent) => untrack(() => document.attach(parent))}
  oncontextmenu={showMenu}
></div>

<style>
  .editor {
    flex: 1;
    min-height: 0;
  }

  .banner {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 6px 8px 6px 12px;
    border-bottom: 1px solid var(--border);
    background: var(--warning-surface);
  }

  p {
    flex: 1;
  }
</style>
