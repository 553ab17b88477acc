<script lang="ts">
  import { baseName } from '../../shared/project/paths';
  import { workspace } from '../workbench/workspace.svelte';
  import {
    activeProgram,
    launchTarget,
    programArguments,
    standsAlone,
    startRun,
    targetChoice,
  } from './launch';

  const entry = $derived(workspace.project?.entry);
  const active = $derived(activeProgram());
  const isForced = $derived(!entry || (active !== null && standsAlone(active)));
</script>

<select
  aria-label="Program"
  title="The program to start"
  disabled={isForced}
  bind:value={
    () => (isForced ? 'file' : targetChoice.value), (choice) => (targetChoice.value = choice)
  }
>
  {#if entry}<option value="entry">Project: {baseName(entry)}</option>{/if}
  <option value="file">Current file</option>
</select>
<input
  aria-label="Program arguments"
  placeholder="Arguments"
  spellcheck="false"
  bind:value={programArguments.value}
  onkeydown={(event) => event.key === 'Enter' && startRun(launchTarget())}
/>

<style>
  select,
  input {
    width: 148px;
    margin-right: 3px;
    border-color: var(--border);
    font-size: 12px;
    text-overflow: ellipsis;
  }

  select {
    padding-left: 4px;
  }
</style>
