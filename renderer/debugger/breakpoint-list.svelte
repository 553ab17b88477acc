<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import X from '@lucide/svelte/icons/x';
  import { baseName } from '../../shared/project/paths';
  import { documents } from '../editor/documents.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import { describeConditions, editBreakpoint } from './breakpoint-actions';
  import { breakpoints, exceptionFilters } from './breakpoints.svelte';
  import { debugState } from './state.svelte';

  const FILTERS = [
    ['uncaught', 'Uncaught exceptions'],
    ['all', 'All exceptions'],
  ];

  const ofSession = $derived(debugState.session?.breakpoints);
</script>

<ul aria-label="Breakpoints">
  <li class="filters">
    {#each FILTERS as [filter, label] (filter)}
      <label>
        <input type="checkbox" value={filter} bind:group={exceptionFilters.value} />{label}
      </label>
    {/each}
  </li>
  {#each ofSession?.changes ?? [] as change (change.dataId)}
    <li>
      <span class="change truncate">When <code>{change.name}</code> changes</span>
      <IconButton
        icon={X}
        label="Remove the breakpoint on {change.name}"
        onclick={() => ofSession?.unwatch(change)}
      />
    </li>
  {/each}
  {#each breakpoints.all as breakpoint (breakpoint.id)}
    {@const { id, path, line } = breakpoint}
    {@const place = `${baseName(path)}:${line}`}
    {@const note = ofSession?.problems.get(id) ?? describeConditions(breakpoint)}
    <li>
      <input
        type="checkbox"
        aria-label="Enable {place}"
        checked={breakpoint.isEnabled}
        onchange={({ currentTarget }) =>
          breakpoints.change(id, { isEnabled: currentTarget.checked })}
      />
      <button
        type="button"
        class="place truncate"
        title={note}
        onclick={() => documents.open(path, { at: { line, column: 1 } })}
      >
        {place} <span class="muted">{note}</span>
      </button>
      <IconButton icon={Pencil} label="Edit {place}" onclick={() => editBreakpoint(breakpoint)} />
      <IconButton icon={X} label="Remove {place}" onclick={() => breakpoints.remove(id)} />
    </li>
  {/each}
</ul>

<style>
  ul {
    --control-height: 24px;
    max-height: var(--list-height);
    margin: 0;
    padding: 0 6px 2px 12px;
    overflow: hidden auto;
  }

  li,
  label {
    display: flex;
    align-items: center;
    min-height: 24px;
  }

  .filters {
    flex-wrap: wrap;
    column-gap: 14px;
  }

  input {
    flex: none;
    margin: 0 7px 0 0;
  }

  .place,
  .change {
    flex: 1;
    min-height: 24px;
    line-height: max(24px, 1.4em);
    text-align: left;
  }

  .change {
    padding-left: 20px;
  }
</style>
