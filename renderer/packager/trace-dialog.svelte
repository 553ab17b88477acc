<script lang="ts">
  import { MAP_EXTENSION } from '../../shared/packaging/formats';
  import { PACKAGER } from '../../shared/protocol/packager';
  import { host } from '../host';
  import Button from '../widgets/button.svelte';
  import Dialog from '../widgets/dialog.svelte';
  import { messageOf } from '../widgets/notices.svelte';
  import type { OverlayProps } from '../widgets/overlay';
  import { workspace } from '../workbench/workspace.svelte';
  import { suggestDestination } from './package-choices';
  import PathField, { pathFromField } from './path-field.svelte';
  import { showTraced } from './tracing';

  const EXAMPLE = 'ValueError: …\n  at function#3 (@41)\n  at <module> (@7)\n  in build 5b8beafa';
  const filters = [{ name: 'Map', extensions: [MAP_EXTENSION.slice(1)] }];

  const { close }: OverlayProps<never> = $props();

  const entry = workspace.project?.entry;
  let map = $state(entry ? suggestDestination(entry) + MAP_EXTENSION : '');
  let text = $state('');
  let problem = $state<string | null>(null);

  async function trace(): Promise<void> {
    const path = pathFromField(map);
    const request = { path, text: `${text.trimEnd()}\n` };
    const traced = await host.request(PACKAGER.trace, request).catch(messageOf);
    if (typeof traced === 'string') {
      problem = traced;
    } else if (traced.misfit !== null) {
      problem = `This map does not fit the traceback: ${traced.misfit}.`;
    } else if (traced.frames === 0) {
      problem = 'The text has no line of the form “at NAME (@SITE)”.';
    } else {
      close(null);
      showTraced(traced, path);
    }
  }
</script>

<Dialog title="Trace a Release Traceback" width={560} onsubmit={trace} oncancel={() => close(null)}>
  <label>
    Traceback
    <textarea
      class="code"
      rows="9"
      required
      spellcheck="false"
      placeholder={EXAMPLE}
      data-autofocus
      bind:value={text}></textarea>
  </label>
  <PathField label="Map" bind:value={map} picking={{ kind: 'file', title: 'Map', filters }} />
  {#if problem}<p role="alert">{problem}</p>{/if}
  {#snippet buttons()}
    <Button type="submit" variant="primary">Trace</Button>
    <Button onclick={() => close(null)}>Cancel</Button>
  {/snippet}
</Dialog>

<style>
  textarea {
    padding: 6px 8px;
    resize: vertical;
  }
</style>
