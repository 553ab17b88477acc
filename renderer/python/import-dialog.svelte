<script lang="ts">
  import { stemOf } from '../../shared/project/paths';
  import { PYTHON } from '../../shared/protocol/python';
  import { WORKSPACE } from '../../shared/protocol/workspace';
  import { host } from '../host';
  import LocationField from '../welcome/location-field.svelte';
  import { switchProject } from '../welcome/projects';
  import Button from '../widgets/button.svelte';
  import Dialog from '../widgets/dialog.svelte';
  import { messageOf, notify } from '../widgets/notices.svelte';
  import type { OverlayProps } from '../widgets/overlay';
  import { choosePath } from '../workbench/system';
  import { workspace } from '../workbench/workspace.svelte';
  import { keepImportReport } from './loader';

  const FILTERS = [{ name: 'Python', extensions: ['py', 'pyw'] }];

  const { close }: OverlayProps<never> = $props();

  let source = $state<string | null>(null);
  let name = $state('');
  let parent = $state(workspace.shell.projectsFolder);
  let problem = $state<string | null>(null);
  let isBusy = $state(false);
  let isCancelled = false;

  function cancel(): void {
    isCancelled = true;
    close(null);
  }

  async function chooseSource(kind: 'file' | 'folder'): Promise<void> {
    const filters = kind === 'file' ? FILTERS : undefined;
    const path = await choosePath({
      kind,
      title: `Python ${kind === 'file' ? 'File' : 'Folder'}`,
      filters,
    });
    if (path === null) return;
    if (name === '' || (source !== null && name === stemOf(source))) name = stemOf(path);
    [source, problem] = [path, null];
  }

  async function submit(): Promise<void> {
    if (source === null || isBusy) return;
    const order = { source, parent, name: name.trim() };
    [isBusy, problem] = [true, null];
    try {
      await switchProject(async () => {
        const report = await host.request(PYTHON.importProject, order);
        if (isCancelled) throw new Error(`${order.name} was already made, and is left unopened.`);
        await host.request(WORKSPACE.open, { path: report.start });
        keepImportReport(report);
      });
    } catch (error) {
      if (isCancelled) notify(messageOf(error));
      else problem = messageOf(error);
    }
    isBusy = false;
  }
</script>

<Dialog title="Import Python" width={520} onsubmit={submit} oncancel={cancel}>
  <p class="muted">
    A file brings the modules beside it that it imports. A folder starts at its <code>main.py</code>
    or
    <code>__main__.py</code>. The Python is neither changed nor run.
  </p>
  <div class="field">
    Python
    <div class="source">
      <span class="muted truncate" title={source}>{source ?? 'Nothing is chosen yet'}</span>
      <Button onclick={() => chooseSource('file')}>File…</Button>
      <Button onclick={() => chooseSource('folder')}>Folder…</Button>
    </div>
  </div>
  <label>
    Name of the new project
    <input bind:value={name} required spellcheck="false" oninput={() => (problem = null)} />
  </label>
  <LocationField bind:value={parent} />
  {#if problem}<p role="alert">{problem}</p>{/if}
  {#snippet buttons()}
    <Button type="submit" variant="primary" disabled={source === null}>
      {isBusy ? 'Converting…' : 'Import'}
    </Button>
    <Button onclick={cancel}>Cancel</Button>
  {/snippet}
</Dialog>

<style>
  .field {
    display: grid;
    gap: 6px;
  }

  .source {
    display: flex;
    align-items: baseline;
    gap: 8px;
    min-width: 0;
  }

  span {
    flex: 1;
  }
</style>
