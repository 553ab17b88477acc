<script lang="ts">
  import { untrack } from 'svelte';
  import { WORKSPACE, type Starter } from '../../shared/protocol/workspace';
  import { host } from '../host';
  import Button from '../widgets/button.svelte';
  import Dialog from '../widgets/dialog.svelte';
  import { messageOf } from '../widgets/notices.svelte';
  import type { OverlayProps } from '../widgets/overlay';
  import { workspace } from '../workbench/workspace.svelte';
  import LocationField from './location-field.svelte';
  import { switchProject } from './projects';

  const { templates, close }: { templates: readonly Starter[] } & OverlayProps<never> = $props();

  let name = $state('');
  let parent = $state(workspace.shell.projectsFolder);
  let template = $state(untrack(() => templates[0].id));
  let problem = $state<string | null>(null);

  async function create(): Promise<void> {
    try {
      const project = { parent, name: name.trim(), template };
      await switchProject(() => host.request(WORKSPACE.create, project));
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

<Dialog title="New Project" width={500} onsubmit={create} oncancel={() => close(null)}>
  <label class="field">
    Name
    <input bind:value={name} required spellcheck="false" oninput={() => (problem = null)} />
  </label>
  <fieldset class="field">
    <legend>Start from</legend>
    {#each templates as { id, name, description } (id)}
      <label class="template">
        <input type="radio" name="template" value={id} bind:group={template} />
        <span>{name} <span class="muted">— {description}</span></span>
      </label>
    {/each}
  </fieldset>
  <LocationField bind:value={parent} />
  {#if problem}<p role="alert">{problem}</p>{/if}
  {#snippet buttons()}
    <Button type="submit" variant="primary">Create</Button>
    <Button onclick={() => close(null)}>Cancel</Button>
  {/snippet}
</Dialog>

<style>
  .field {
    display: grid;
    gap: 6px;
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0 0 6px;
  }

  .template {
    display: flex;
    align-items: baseline;
    gap: 8px;
    min-width: 0;
  }

  input[type='radio'] {
    margin: 0;
    outline-offset: 2px;
    translate: 0 2px;
  }
</style>
