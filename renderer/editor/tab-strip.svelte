<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import X from '@lucide/svelte/icons/x';
  import { baseName, folderOf } from '../../shared/project/paths';
  import { showContextMenu } from '../widgets/menu';
  import { chooseSiblingByKey } from '../widgets/roving';
  import { copyText } from '../workbench/system';
  import { workspace } from '../workbench/workspace.svelte';
  import { closeTabs } from './closing';
  import FileIcon from './file-icon.svelte';
  import { isDocument, tabs, type Tab } from './tabs.svelte';

  const { panelId }: { panelId: string } = $props();

  let dragged: Tab | null = null;

  /** Tells apart files of the same name. */
  function folderHint(tab: Tab): string {
    const isAmbiguous = tabs.all.some((other) => other !== tab && other.title === tab.title);
    return isAmbiguous && isDocument(tab) && tab.kind === 'file'
      ? baseName(folderOf(tab.path))
      : '';
  }

  /** At once, this would make the browser lay out the window an extra time. */
  function keepInView(button: HTMLElement): void {
    requestAnimationFrame(() => button.scrollIntoView({ block: 'nearest' }));
  }

  function showMenu(event: MouseEvent, tab: Tab): void {
    const others = tabs.all.filter((other) => other !== tab);
    void showContextMenu(event, [
      [
        { label: 'Close', run: () => closeTabs([tab]) },
        { label: 'Close Others', enabled: others.length > 0, run: () => closeTabs(others) },
        { label: 'Close All', run: () => closeTabs(tabs.all) },
      ],
      isDocument(tab) ? [{ label: 'Copy Path', run: () => copyText(tab.path) }] : [],
    ]);
  }

  function handleClick(event: MouseEvent, tab: Tab): void {
    if ((event.target as Element).closest('.close')) void closeTabs([tab]);
    // The arrow keys click without a pointer, and the focus then stays among the tabs.
    else tabs.activate(tab, event.isTrusted);
  }

  function handleKey(event: KeyboardEvent & { currentTarget: HTMLElement }, tab: Tab): void {
    if (event.key !== 'Delete') return chooseSiblingByKey(event);
    // The editor has the focus before the key is over, and would lose a character to it.
    event.preventDefault();
    void closeTabs([tab]);
  }
</script>

<div
  role="tablist"
  aria-label="Open files"
  onwheel={(event) => (event.currentTarget.scrollLeft += event.deltaY)}
>
  {#each tabs.all as tab, index (tab)}
    {@const isActive = tab === tabs.active}
    {@const document = isDocument(tab) ? tab : null}
    <button
      type="button"
      role="tab"
      class:dirty={document?.dirty}
      aria-selected={isActive}
      aria-controls={isActive ? panelId : undefined}
      aria-label={document?.dirty ? `${tab.title}, unsaved` : undefined}
      title={document && workspace.shorten(document.path)}
      tabindex={isActive ? 0 : -1}
      draggable="true"
      {@attach isActive && keepInView}
      onclick={(event) => handleClick(event, tab)}
      onauxclick={(event) => event.button === 1 && closeTabs([tab])}
      onkeydown={(event) => handleKey(event, tab)}
      oncontextmenu={(event) => showMenu(event, tab)}
      ondragstart={() => (dragged = tab)}
      ondragend={() => (dragged = null)}
      ondragover={(event) => dragged && event.preventDefault()}
      ondrop={() => dragged && tabs.move(dragged, index)}
    >
      {#if !isDocument(tab)}
        <tab.icon size={15} />
      {:else if tab.kind === 'readonly'}
        <Lock size={14} />
      {:else}
        <FileIcon path={tab.path} />
      {/if}
      <span class="truncate" class:deleted={document?.disk === 'deleted'}>{tab.title}</span>
      {#if folderHint(tab)}<small class="muted">{folderHint(tab)}</small>{/if}
      <span class="close" title="Close" aria-hidden="true"><X size={13} /></span>
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: none;
    height: calc(var(--bar-height) + 1px);
    overflow-x: auto;
    background: var(--surface-pane);
    box-shadow: inset 0 -1px var(--border);
  }

  div::-webkit-scrollbar {
    display: none;
  }

  button {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    max-width: 260px;
    padding: 0 6px 0 12px;
    border-right: 1px solid var(--border);
    color: var(--text-muted);
  }

  button:hover {
    color: var(--text);
  }

  button[aria-selected='true'] {
    background: var(--surface);
    box-shadow: inset 0 2px var(--accent);
    color: var(--text);
  }

  .deleted {
    text-decoration: line-through;
  }

  .close {
    display: grid;
    flex: none;
    place-items: center;
    width: 20px;
    height: 20px;
    border-radius: var(--radius);
    color: var(--text-muted);
    opacity: 0;
  }

  button:is(:hover, .dirty, [aria-selected='true']) .close {
    opacity: 1;
  }

  .close:hover {
    background: var(--surface-hover);
  }

  .dirty .close:not(:hover) {
    background: radial-gradient(circle, var(--text) 3.5px, transparent 4.5px);
    color: transparent;
  }
</style>
