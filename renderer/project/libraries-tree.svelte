<!-- @component The modules of the project's libraries, below its own files. -->
<script lang="ts">
  import LibraryIcon from '@lucide/svelte/icons/library';
  import Plus from '@lucide/svelte/icons/plus';
  import { relativePath } from '../../shared/project/paths';
  import { documents } from '../editor/documents.svelte';
  import FileIcon from '../editor/file-icon.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import PaneBar from '../widgets/pane-bar.svelte';
  import type { TreeShape } from '../widgets/tree-rows';
  import Tree from '../widgets/tree.svelte';
  import { runCommand } from '../workbench/commands';
  import { workspace } from '../workbench/workspace.svelte';

  interface LibraryNode {
    readonly key: string;
    readonly name: string;
    readonly path: string;
    /** Null for a module. */
    readonly modules: readonly LibraryNode[] | null;
  }

  const shape: TreeShape<LibraryNode> = {
    key: (node) => node.key,
    text: (node) => node.name,
    isBranch: (node) => node.modules !== null,
    children: (node) => node.modules ?? [],
  };

  const roots = $derived(
    (workspace.project?.libraries ?? []).map(({ name, path, root, modules }): LibraryNode => {
      const nodes = modules.map((file) => {
        return {
          key: `${root}:${file}`,
          name: relativePath(root, file),
          path: file,
          modules: null,
        };
      });
      return { key: root, name, path, modules: nodes };
    }),
  );

  function activate(node: LibraryNode): void {
    if (node.modules === null) void documents.open(node.path);
  }
</script>

{#if roots.length > 0}
  <div class="libraries">
    <PaneBar>
      <h2 class="section-title">Libraries</h2>
      {#snippet actions()}
        <IconButton
          icon={Plus}
          label="Add library"
          onclick={() => runCommand('project.add-library')}
        />
      {/snippet}
    </PaneBar>
    <Tree label="Libraries" {roots} {shape} onactivate={activate}>
      {#snippet row(node)}
        {#if node.modules === null}
          <FileIcon path={node.path} />
        {:else}
          <LibraryIcon size={15} color="var(--text-muted)" />
        {/if}
        <span class="truncate" title={node.path}>{node.name}</span>
      {/snippet}
    </Tree>
  </div>
{/if}

<style>
  .libraries {
    display: flex;
    flex: 0 0 35%;
    flex-direction: column;
    min-height: 0;
    border-top: 1px solid var(--border);
  }
</style>
