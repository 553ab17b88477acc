<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import SquareCheck from '@lucide/svelte/icons/square-check';
  import { counted } from '../../shared/text/counted';
  import Button from '../widgets/button.svelte';
  import EmptyState from '../widgets/empty-state.svelte';
  import List from '../widgets/list.svelte';
  import { announce, reportError } from '../widgets/notices.svelte';
  import PaneBar from '../widgets/pane-bar.svelte';
  import { runCommand } from '../workbench/commands';
  import { workspace } from '../workbench/workspace.svelte';
  import ChangeMark from './change-mark.svelte';
  import { changes } from './changes.svelte';
  import CommitForm from './commit-form.svelte';
  import { showChanges } from './loader';

  const { leftOut } = changes;
  const paths = $derived([...changes.files.keys()]);
  const chosen = $derived(paths.filter((path) => !leftOut.has(path)));

  const stateOf = (path: string): string => (leftOut.has(path) ? 'left out' : 'chosen');

  function activate(path: string, event: MouseEvent | KeyboardEvent): void {
    const isOnTick =
      'key' in event ? event.key === ' ' : (event.target as Element).closest('.tick');
    if (!isOnTick) return void showChanges(path).catch(reportError);
    if (!leftOut.delete(path)) leftOut.add(path);
    announce(stateOf(path));
  }

  function chooseAll(): void {
    if (chosen.length < paths.length) leftOut.clear();
    else for (const path of paths) leftOut.add(path);
  }
</script>

{#if changes.status}
  {@const { branch, head, obstacle } = changes.status}
  <div class="halves">
    <div class="files">
      <PaneBar>
        <label>
          <input
            type="checkbox"
            disabled={paths.length === 0}
            checked={chosen.length > 0}
            indeterminate={chosen.length > 0 && chosen.length < paths.length}
            onchange={chooseAll}
          />
          {counted(paths.length, 'changed file')}
        </label>
        {#if branch ?? head}<span class="muted truncate">
            on {branch ?? head?.slice(0, 7)}
          </span>{/if}
      </PaneBar>
      {#if paths.length === 0}
        <EmptyState
          text={obstacle ? 'No changes are known.' : 'Every saved change is committed.'}
        />
      {:else}
        <List label="Changed files" items={paths} onactivate={activate}>
          {#snippet row(path)}
            {@const Tick = leftOut.has(path) ? Square : SquareCheck}
            {@const kind = changes.kindOf(path)}
            <span class="tick"><Tick size={15} /></span>
            <span class="truncate">{workspace.shorten(path)}</span>
            <span class="visually-hidden">{kind}, {stateOf(path)}</span>
            <ChangeMark {kind} />
          {/snippet}
        </List>
      {/if}
    </div>
    <CommitForm status={changes.status} paths={chosen} />
  </div>
{:else if workspace.root === null}
  <EmptyState text="No project is open. Its changed files would appear here." />
{:else if changes.isKnown}
  <EmptyState
    text="This project is in no git repository. File History still has the versions that you saved."
  >
    <Button onclick={() => runCommand('changes.start')}>Start a Repository</Button>
  </EmptyState>
{/if}

<style>
  .halves {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    min-height: 0;
  }

  .files {
    display: flex;
    flex-direction: column;
  }

  label,
  .tick {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
  }

  .tick {
    align-self: stretch;
    color: var(--accent);
  }
</style>
