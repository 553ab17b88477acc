<script lang="ts">
  import { counted } from '../../shared/text/counted';
  import Flame from '@lucide/svelte/icons/flame';
  import X from '@lucide/svelte/icons/x';
  import { caveatsOf, formatTime } from '../../shared/tools/profiler/profile';
  import { launchTarget } from '../run/launch';
  import { run } from '../run/run.svelte';
  import Button from '../widgets/button.svelte';
  import EmptyState from '../widgets/empty-state.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import PaneBar from '../widgets/pane-bar.svelte';
  import Segmented from '../widgets/segmented.svelte';
  import FlameGraph from './flame-graph.svelte';
  import FunctionTable from './function-table.svelte';
  import { profiler } from './profiler.svelte';

  const VIEWS = [
    { value: 'table', label: 'Functions' },
    { value: 'flames', label: 'Flame graph' },
  ] as const;

  const { measurement } = $derived(profiler);
  const start = (): Promise<void> => profiler.start(launchTarget());
</script>

{#if measurement}
  {@const { title, profile } = measurement}
  <PaneBar>
    <Segmented label="Show as" options={VIEWS} bind:value={profiler.view} />
    <span class="muted truncate">
      {title}: {formatTime(profile.milliseconds)}, {counted(profile.sampleCount, 'sample')}
    </span>
    {#snippet actions()}
      <IconButton
        icon={Flame}
        label="Profile again"
        disabled={launchTarget() === null}
        onclick={start}
      />
      <IconButton icon={X} label="Clear profile" onclick={() => profiler.clear()} />
    {/snippet}
  </PaneBar>
  {#each caveatsOf(profile) as caveat (caveat)}
    <p role="note">{caveat}</p>
  {/each}
  {#key measurement}
    {#if profiler.view === 'table'}
      <FunctionTable {measurement} />
    {:else}
      <FlameGraph {measurement} />
    {/if}
  {/key}
{:else if run.current?.mode === 'profile'}
  <EmptyState text="The profile appears when the program ends, or when you stop it.">
    <Button onclick={() => run.stop()}>Stop and Show</Button>
  </EmptyState>
{:else}
  <EmptyState text="Profile runs the program, and shows which functions and lines took its time.">
    <Button icon={Flame} disabled={launchTarget() === null} onclick={start}>
      Profile the Program
    </Button>
  </EmptyState>
{/if}

<style>
  p {
    flex: none;
    padding: 0 12px 4px;
    color: var(--warning);
  }
</style>
