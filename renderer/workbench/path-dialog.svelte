<!-- @component Stands in for the native open and save dialogs in a browser. -->
<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import File from '@lucide/svelte/icons/file';
  import Folder from '@lucide/svelte/icons/folder';
  import { onMount } from 'svelte';
  import { baseName, folderOf, joinPath, resolvePath } from '../../shared/project/paths';
  import {
    completePath,
    SHELL,
    type BrowsedFolder,
    type PickOptions,
  } from '../../shared/protocol/shell';
  import type { FolderEntry } from '../../shared/text/source-tree';
  import { host } from '../host';
  import Button from '../widgets/button.svelte';
  import Dialog from '../widgets/dialog.svelte';
  import { confirmReplacing } from '../widgets/dialogs';
  import IconButton from '../widgets/icon-button.svelte';
  import List from '../widgets/list.svelte';
  import { messageOf } from '../widgets/notices.svelte';
  import type { OverlayProps } from '../widgets/overlay';

  const { options, close }: { options: PickOptions } & OverlayProps<string> = $props();

  let folder = $state.raw<BrowsedFolder | null>(null);
  let typed = $state('');
  let selected = $state(-1);
  let problem = $state<string | null>(null);

  const entries = $derived(
    folder?.entries.filter((entry) => entry.isFolder || options.kind !== 'folder') ?? [],
  );

  onMount(async () => {
    const { kind, defaultPath } = options;
    if (defaultPath && kind === 'save') typed = baseName(defaultPath);
    const start = defaultPath && (kind === 'save' ? folderOf(defaultPath) : defaultPath);
    await browse(start ?? null);
    if (folder === null) await browse(null);
  });

  async function browse(path: string | null): Promise<void> {
    try {
      folder = await host.request(SHELL.browse, { path });
      selected = -1;
      problem = null;
    } catch (error) {
      problem = messageOf(error);
    }
  }

  async function activate(entry: FolderEntry): Promise<void> {
    if (folder === null) return;
    if (entry.isFolder) return browse(joinPath(folder.path, entry.name));
    typed = entry.name;
    if (options.kind === 'file') await submit();
  }

  async function mayReplace(path: string): Promise<boolean> {
    const name = baseName(path);
    const parent = await host.request(SHELL.browse, { path: folderOf(path) });
    if (!parent.entries.some((entry) => entry.name === name)) return true;
    return confirmReplacing(path);
  }

  async function submit(): Promise<void> {
    const { kind } = options;
    const given = resolvePath(folder?.path ?? '/', typed.trim().replaceAll('\\', '/'));
    const path = completePath(given, options);
    try {
      if (kind === 'save' && !(await mayReplace(path))) return;
      close(await host.request(SHELL.choose, { kind, path }));
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

<Dialog title={options.title} width={560} onsubmit={submit} oncancel={() => close(null)}>
  <div class="browser">
    <div class="place">
      <IconButton
        icon={ArrowUp}
        label="Parent folder"
        disabled={!folder?.parent}
        onclick={() => browse(folder?.parent ?? null)}
      />
      <span class="truncate">{folder?.path}</span>
    </div>
    <List label="Folder contents" items={entries} bind:selected onactivate={activate}>
      {#snippet row(entry)}
        {#if entry.isFolder}<Folder size={15} />{:else}<File size={15} />{/if}
        <span class="truncate">{entry.name}</span>
      {/snippet}
    </List>
  </div>
  <label>
    Name or path
    <input
      bind:value={typed}
      data-autofocus
      spellcheck="false"
      required={options.kind !== 'folder'}
      placeholder={options.kind === 'folder' ? 'This folder' : ''}
    />
  </label>
  {#if problem}<p role="alert">{problem}</p>{/if}
  {#snippet buttons()}
    <Button type="submit" variant="primary">{options.kind === 'save' ? 'Save' : 'Open'}</Button>
    <Button onclick={() => close(null)}>Cancel</Button>
  {/snippet}
</Dialog>

<style>
  .browser {
    display: flex;
    flex-direction: column;
    height: 300px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .place {
    display: flex;
    align-items: center;
    gap: 4px;
    margin-bottom: 4px;
    padding: 2px;
    border-bottom: 1px solid var(--border);
  }
</style>
