<script lang="ts">
  import Bug from '@lucide/svelte/icons/bug';
  import Play from '@lucide/svelte/icons/play';
  import { EXTENSIONS } from '../../shared/joopathon/bytecode/format';
  import { formatSize } from '../../shared/packaging/formats';
  import { baseName } from '../../shared/project/paths';
  import { startDebugging } from '../debugger/start';
  import { codeRowHeight } from '../settings/settings';
  import Button from '../widgets/button.svelte';
  import EmptyState from '../widgets/empty-state.svelte';
  import List from '../widgets/list.svelte';
  import PaneBar from '../widgets/pane-bar.svelte';
  import { workspace } from '../workbench/workspace.svelte';
  import { inspector } from './inspector.svelte';
  import ListingLine from './listing-line.svelte';
  import SectionTable from './section-table.svelte';
  import { runBytecode } from './tracing';

  const { path, inspection, problem } = $derived(inspector);
</script>

{#if path === null}
  <EmptyState
    text="Open a {EXTENSIONS[0]} file to see its sections and its code tree. Package makes one."
  />
{:else if problem !== null}
  <p class="problem selectable" role="alert">{problem}</p>
{:else if inspection === null}
  <EmptyState text="Reading {baseName(path)}…" />
{:else}
  {@const { summary, rows, omitted } = inspection}
  <PaneBar>
    <strong class="truncate" title={workspace.shorten(path)}>{baseName(path)}</strong>
    {#snippet actions()}
      <Button variant="quiet" icon={Play} onclick={() => runBytecode(path)}>Run</Button>
      {#if summary.isDebug}
        <Button variant="quiet" icon={Bug} onclick={() => startDebugging({ path })}>Debug</Button>
      {/if}
    {/snippet}
  </PaneBar>
  <p class="muted selectable">
    {summary.isDebug ? 'Debug' : 'Release'} build · {formatSize(summary.size)} · format {summary.version}
    · checksum {summary.checksum}
  </p>
  <SectionTable {summary} />
  <List label="Code tree" items={rows} rowHeight={codeRowHeight(20)}>
    {#snippet row(item)}
      <ListingLine row={item} />
    {/snippet}
  </List>
  {#if omitted > 0}
    <p class="muted">{omitted} more rows follow, which <code>joop inspect</code> lists.</p>
  {/if}
{/if}

<style>
  strong {
    font-weight: 600;
  }

  p {
    padding: 0 12px 6px;
    font-size: var(--size-small);
  }

  .problem {
    padding: 12px;
    background: var(--error-surface);
    font-size: inherit;
    overflow-wrap: anywhere;
  }
</style>
