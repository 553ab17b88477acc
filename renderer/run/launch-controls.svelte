<script lang="ts">
  import { baseName } from '../../shared/project/paths';
  import { workspace } from '../workbench/workspace.svelte';
  import {
    activeProgram,
    launchTarget,
    programArguments,
    projectTarget,
    standsAlone,
    startRun,
    targetChoice,
  } from './launch';

  const entry = $derived(workspace.project?.entry);
  const isProject = $derived(projectTarget() !== null);
  const active = $derived(activeProgram());
  const isForced = $derived(!isProject || (active !== null && standsAlone(active)));
</script>

<select
  aria-label="Program"
  title="The program to start"
  disabled={isForced}
  bind:value={
    () => (isForced ? 'file' : targetChoice.value), (choice) => (targetChoice.value = choice)
  }
>
  {#if isProject}<option value="entry">Project: {entry ? baseName(entry) : 'no entry'}</option>{/if}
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
