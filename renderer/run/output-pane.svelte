<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Eraser from '@lucide/svelte/icons/eraser';
  import EmptyState from '../widgets/empty-state.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import TabActions from '../widgets/tab-actions.svelte';
  import { copyText } from '../workbench/system';
  import InputField from './input-field.svelte';
  import { output } from './output.svelte';
  import { run } from './run.svelte';
  import Transcript from './transcript.svelte';

  let transcript = $state<Transcript>();

  $effect(() => {
    void run.isWaitingForInput;
    if (run.current) transcript?.follow();
  });

  function copyAll(): Promise<void> {
    return copyText(output.blocks.flatMap(({ pieces }) => pieces.map(({ text }) => text)).join(''));
  }
</script>

{#if output.blocks.length === 0 && !run.current && !run.ended}
  <EmptyState text="What your program prints appears here. Press Run to start it." />
{:else}
  <Transcript bind:this={transcript} {output} label="Transcript" logLabel="Program output">
    {#if run.ended}<p class="muted">{run.status}</p>{/if}
  </Transcript>
  {#if run.isInputOpen}<InputField onleave={() => transcript?.focus()} />{/if}
  <TabActions>
    <IconButton icon={Copy} label="Copy all" onclick={copyAll} />
    <IconButton icon={Eraser} label="Clear" onclick={() => output.clear()} />
  </TabActions>
{/if}

<style>
  p {
    margin-top: 6px;
    font: 12px var(--font-ui);
  }
</style>
