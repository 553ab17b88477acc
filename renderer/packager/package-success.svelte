<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Binary from '@lucide/svelte/icons/binary';
  import Play from '@lucide/svelte/icons/play';
  import { formatSize } from '../../shared/packaging/formats';
  import type { Packaged } from '../../shared/protocol/packager';
  import { SHELL } from '../../shared/protocol/shell';
  import { openerOf } from '../editor/hooks';
  import { host, isDesktop } from '../host';
  import Button from '../widgets/button.svelte';
  import { workspace } from '../workbench/workspace.svelte';
  import { inspector } from './inspector.svelte';
  import { runBytecode } from './tracing';

  const { packaged, onleave }: { packaged: Packaged; onleave: () => void } = $props();
  const { output, map, bytecodeSize, sourceSize, keptNames } = $derived(packaged);

  function leaveFor(action: (path: string) => Promise<void>): Promise<void> {
    const { path } = output;
    onleave();
    return action(path);
  }
</script>

<div class="result selectable">
  <p><strong>Wrote {workspace.shorten(output.path)}</strong>, {formatSize(output.size)}</p>
  {#if sourceSize && packaged.assets.length === 0}
    <p>
      The byte code is {formatSize(bytecodeSize)}: {Math.round((100 * bytecodeSize) / sourceSize)}%
      of the source's {formatSize(sourceSize)}.
    </p>
  {:else if packaged.assets.length > 0 && bytecodeSize !== output.size}
    <p>The byte code, with the assets, is {formatSize(bytecodeSize)}.</p>
  {/if}
  {#if keptNames.length > 0}
    <p class="names">Kept the names that the program can ask for: {keptNames.join(', ')}.</p>
  {/if}
  {#if map}
    <p>Keep {workspace.shorten(map.path)} to trace errors, and do not ship it.</p>
  {/if}
  <div class="actions">
    {#if openerOf(output.path) && !packaged.isLibrary}
      <Button icon={Play} onclick={() => leaveFor(runBytecode)}>Run</Button>
      <Button icon={Binary} onclick={() => leaveFor((path) => inspector.open(path))}>
        Inspect
      </Button>
    {/if}
    {#if isDesktop}
      <Button icon={FolderOpen} onclick={() => host.request(SHELL.reveal, { path: output.path })}>
        Reveal
      </Button>
    {/if}
  </div>
</div>

<style>
  .result {
    display: grid;
    gap: 4px;
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--success-surface);
  }

  .names {
    max-height: 3lh;
    overflow-y: auto;
  }

  strong {
    font-weight: 600;
  }

  .actions:has(:global(button)) {
    display: flex;
    gap: 8px;
    margin-top: 6px;
  }
</style>
