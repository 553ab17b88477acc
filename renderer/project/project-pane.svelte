<script lang="ts">
  import ChevronsDownUp from '@lucide/svelte/icons/chevrons-down-up';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import Folder from '@lucide/svelte/icons/folder';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import { untrack } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import { baseName, isInside, joinPath } from '../../shared/project/paths';
  import ChangeMark from '../changes/change-mark.svelte';
  import { changes } from '../changes/changes.svelte';
  import { documents } from '../editor/documents.svelte';
  import FileIcon from '../editor/file-icon.svelte';
  import { problems } from '../problems/problems.svelte';
  import Button from '../widgets/button.svelte';
  import EmptyState from '../widgets/empty-state.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import { showContextMenu } from '../widgets/menu';
  import PaneBar from '../widgets/pane-bar.svelte';
  import type { TreeShape } from '../widgets/tree-rows';
  import Tree from '../widgets/tree.svelte';
  import { runCommand } from '../workbench/commands';
  import { workspace } from '../workbench/workspace.svelte';
  import { folderFor, move, remove, rename } from './file-actions';
  import LibrariesTree from './libraries-tree.svelte';
  import { projectTree, type FileNode } from './project-tree.svelte';
  import { treeMenu } from './tree-menu';

  const shape: TreeShape<FileNode> = {
    key: (node) => node.path,
    text: (node) => node.name,
    isBranch: (node) => node.isFolder,
    children: (node) => projectTree.childrenOf(node.path),
  };

  let dragged: string | null = null;
  let dropFolder = $state<string | null>(null);

  $effect(() => {
    const path = documents.active?.path;
    if (path) untrack(() => projectTree.reveal(path));
  });

  /** Space previews a file and keeps the focus in the tree. */
  function activate(node: FileNode, event: MouseEvent | KeyboardEvent): void {
    const focus = !('key' in event && event.key === ' ');
    if (!node.isFolder) void documents.open(node.path, { focus });
  }

  function handleKey(event: KeyboardEvent, node: FileNode | null): void {
    if (node === null) return;
    if (event.key === 'F2') void rename(node);
    else if (event.key === 'Delete' || (event.key === 'Backspace' && event.metaKey))
      void remove(node);
    else return;
    event.preventDefault();
  }

  function dragOver(event: DragEvent, node: FileNode | null): void {
    event.stopPropagation();
    const folder = folderFor(node);
    dropFolder = dragged !== null && folder !== null && !isInside(dragged, folder) ? folder : null;
    if (dropFolder !== null) event.preventDefault();
  }

  function drop(): void {
    if (dragged && dropFolder) void move(dragged, joinPath(dropFolder, baseName(dragged)));
    dragged = dropFolder = null;
  }

  function attributes(node: FileNode): HTMLAttributes<HTMLDivElement> {
    return {
      draggable: true,
      title: changes.kindOf(node.path),
      'data-drop': node.path === dropFolder || undefined,
      ondragstart: () => (dragged = node.path),
      ondragend: () => (dragged = dropFolder = null),
      ondragenter: (event) => dragOver(event, node),
      ondragover: (event) => dragOver(event, node),
    };
  }
</script>

{#if workspace.project}
  {@const { root, name } = workspace.project}
  {@const roots = projectTree.childrenOf(root)}
  <PaneBar>
    <h2 class="section-title truncate" title={root}>{name}</h2>
    {#snippet actions()}
      <IconButton icon={FilePlus} label="New file" onclick={() => runCommand('project.new-file')} />
      <IconButton
        icon={FolderPlus}
        label="New folder"
        onclick={() => runCommand('project.new-folder')}
      />
      <IconButton
        icon={ChevronsDownUp}
        label="Collapse folders"
        onclick={() => projectTree.expanded.clear()}
      />
    {/snippet}
  </PaneBar>
  {#if roots.length === 0 && projectTree.isListed(root)}
    <EmptyState text="This folder is empty. The project's files appear here." />
  {:else}
    <!-- svelte-ignore a11y_no_static_element_interactions -->
    <div class="files" ondragover={(event) => dragOver(event, null)} ondrop={drop}>
      <Tree
        label="Project files"
        {roots}
        {shape}
        {attributes}
        toggled={projectTree.expanded}
        bind:selected={projectTree.selected}
        onactivate={activate}
        onkeydown={handleKey}
        onmenu={(node, event) => showContextMenu(event, treeMenu(node))}
      >
        {#snippet row(node, isOpen)}
          {@const hasErrors = problems.of(node.path).some(({ severity }) => severity === 'error')}
          {#if node.isFolder}
            {@const Glyph = isOpen ? FolderOpen : Folder}
            <Glyph size={15} color="var(--text-muted)" />
          {:else}
            <FileIcon path={node.path} />
          {/if}
          <span class="truncate" class:faulty={hasErrors}>{node.name}</span>
          <ChangeMark kind={changes.kindOf(node.path)} isFolder={node.isFolder} />
        {/snippet}
      </Tree>
    </div>
  {/if}
  <LibrariesTree />
{:else}
  <EmptyState text="No project is open. Its files would appear here.">
    <Button onclick={() => runCommand('project.open')}>Open Folder…</Button>
  </EmptyState>
{/if}

<style>
  .files {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .files :global([data-drop]) {
    box-shadow: inset 0 0 0 1px var(--accent);
  }

  .faulty {
    color: var(--error);
  }
</style>
