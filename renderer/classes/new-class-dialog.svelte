<!-- @component Adds a class, and answers with a function that shows it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { beginEdit, editsOf, showInsertion } from '../intelligence/edits';
  import { pathOf } from '../intelligence/locations';
  import { ask } from '../intelligence/server';
  import Button from '../widgets/button.svelte';
  import Dialog from '../widgets/dialog.svelte';
  import { messageOf } from '../widgets/notices.svelte';
  import type { OverlayProps } from '../widgets/overlay';
  import type { ClassIndex } from '../outline/class-index';
  import { sortedByName } from './rows';

  interface Props extends OverlayProps<() => void> {
    index: ClassIndex;
    parentId?: string;
    /** The file that is offered first. */
    path?: string;
  }

  const { index, parentId, path, close }: Props = $props();

  const form = $state(
    untrack(() => ({
      name: '',
      parentId: parentId ?? '',
      uri: (index.modules.find(({ uri }) => pathOf(uri) === path) ?? index.modules[0]).uri,
    })),
  );
  let problem = $state<string | null>(null);

  const parents = $derived(sortedByName(index.types.filter(({ kind }) => kind !== 'enum')));
  const moduleNames = $derived(new Map(index.modules.map(({ uri, name }) => [uri, name])));

  async function create(): Promise<void> {
    const apply = beginEdit();
    const params = { uri: form.uri, name: form.name.trim(), parentId: form.parentId || undefined };
    try {
      const edits = editsOf(await ask('joop/newClass', params));
      const [document] = await apply(edits);
      close(() => showInsertion(document, edits));
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

<Dialog title="New Class" onsubmit={create} oncancel={() => close(null)}>
  <label>
    Name
    <input
      bind:value={form.name}
      required
      spellcheck="false"
      autocomplete="off"
      aria-invalid={problem !== null}
      oninput={() => (problem = null)}
    />
  </label>
  <label>
    Base class or hedron
    <select bind:value={form.parentId}>
      <option value="">None</option>
      {#each parents as { id, name, place } (id)}
        <option value={id}>{name} ({moduleNames.get(place.uri)})</option>
      {/each}
    </select>
  </label>
  <label>
    In module
    <select bind:value={form.uri}>
      {#each index.modules as { uri, name } (uri)}
        <option value={uri}>{name}</option>
      {/each}
    </select>
  </label>
  {#if problem}<p role="alert">{problem}</p>{/if}
  {#snippet buttons()}
    <Button type="submit" variant="primary">Create</Button>
    <Button onclick={() => close(null)}>Cancel</Button>
  {/snippet}
</Dialog>
