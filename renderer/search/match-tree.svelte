<!-- @component Matches under their files. A click or Enter goes to one, and Space previews it. -->
<script lang="ts">
  import { baseName, folderOf } from '../../shared/project/paths';
  import type { FileMatches } from '../../shared/tools/search/matches';
  import { documents } from '../editor/documents.svelte';
  import FileIcon from '../editor/file-icon.svelte';
  import { navigationHistory } from '../editor/navigation-history.svelte';
  import { showContextMenu, type MenuItem } from '../widgets/menu';
  import type { TreeShape } from '../widgets/tree-rows';
  import Tree from '../widgets/tree.svelte';
  import { workspace } from '../workbench/workspace.svelte';
  import Excerpt from './excerpt.svelte';

  /** A file with all its matches, or with just the one that the row stands for. */
  interface Row extends FileMatches {
    readonly index?: number;
  }

  interface Props {
    label: string;
    files: readonly FileMatches[];
    lead?: number;
    showsReplacement?: boolean;
    menu?: (part: FileMatches) => MenuItem[];
    ondelete?: (part: FileMatches) => void;
  }

  const { label, files, lead, showsReplacement, menu, ondelete }: Props = $props();

  const shape: TreeShape<Row> = {
    key: ({ path, index }) => `${index ?? ''}:${path}`,
    text: ({ path }) => baseName(path),
    isBranch: ({ index }) => index === undefined,
    children: ({ path, matches }) =>
      matches.map((match, index) => ({ path, matches: [match], index })),
  };

  function activate({ path, matches, index }: Row, event: MouseEvent | KeyboardEvent): void {
    if (index === undefined) return;
    navigationHistory.remember();
    void documents.open(path, { at: matches[0], focus: !('key' in event && event.key === ' ') });
  }
</script>

<Tree
  {label}
  {shape}
  roots={files as readonly Row[]}
  startOpen
  onactivate={activate}
  onmenu={menu && ((row, event) => row && showContextMenu(event, [menu(row)]))}
  onkeydown={(event, row) => row && event.key === 'Delete' && ondelete?.(row)}
>
  {#snippet row({ path, matches, index })}
    {#if index === undefined}
      {@const short = workspace.shorten(path)}
      <FileIcon {path} />
      <span class="truncate" title={short}>
        {baseName(path)}
        {#if short.includes('/')}<span class="small muted">{folderOf(short)}</span>{/if}
      </span>
      <span class="count small muted">{matches.length}</span>
    {:else}
      <span class="line small muted">{matches[0].line}</span>
      <Excerpt match={matches[0]} {lead} {showsReplacement} />
    {/if}
  {/snippet}
</Tree>

<style>
  .small {
    font-size: var(--size-small);
    font-variant-numeric: tabular-nums;
  }

  .count {
    margin-left: auto;
  }

  .line {
    flex: none;
    min-width: 22px;
    margin-left: -20px;
    text-align: right;
  }
</style>
