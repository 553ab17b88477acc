<script lang="ts">
  import Network from '@lucide/svelte/icons/network';
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { documents } from '../editor/documents.svelte';
  import { toPosition } from '../intelligence/locations';
  import { askQuietly } from '../intelligence/server';
  import EmptyState from '../widgets/empty-state.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import PaneBar from '../widgets/pane-bar.svelte';
  import Segmented from '../widgets/segmented.svelte';
  import { newClass, openDiagram } from './actions';
  import { classBrowser } from './class-browser.svelte';
  import DefinitionTree from './definition-tree.svelte';
  import Details from './details.svelte';
  import { outline } from './outline.svelte';

  const ARRANGEMENTS = [
    { value: 'module', label: 'Modules' },
    { value: 'inheritance', label: 'Inheritance' },
  ] as const;

  const { rows, type, subject, filter } = $derived(classBrowser);
  /** What a filter finds is shown even in branches that the user has closed. */
  const closed = $derived(filter === '' ? classBrowser.closed : new SvelteSet<string>());
  const emptyText = $derived.by(() => {
    if (outline.index === null) return outline.failure ?? 'Reading the project…';
    if (filter !== '') return 'No definition has that in its name.';
    return "The project's classes, functions and variables appear here as you write them.";
  });

  const cursor = $derived(documents.active?.state.selection);
  let followed: typeof cursor;

  $effect(() => {
    const document = documents.active;
    if (!document || !cursor || cursor === followed || outline.isBehind) return;
    followed = cursor;
    untrack(() => classBrowser.follow(document.path, toPosition(document.doc, cursor.main.from)));
  });

  // What a type inherits may change with any module.
  $effect(() => {
    if (type === undefined || outline.index === null) return;
    const { id, place } = type;
    void askQuietly('joop/inherited', { uri: place.uri, id }).then((members) => {
      classBrowser.inherited = { id, members: members ?? [] };
    });
  });
</script>

<PaneBar>
  <Segmented
    label="Arrange by"
    options={ARRANGEMENTS}
    bind:value={classBrowser.arrangement.value}
  />
  {#snippet actions()}
    <IconButton icon={Plus} label="New class" onclick={() => newClass()} />
    <IconButton icon={Network} label="Class diagram" onclick={() => openDiagram()} />
  {/snippet}
</PaneBar>
<input
  type="search"
  data-find
  aria-label="Filter definitions"
  placeholder="Filter"
  spellcheck="false"
  bind:value={classBrowser.filter}
/>

{#if rows.length === 0}
  <EmptyState text={emptyText} />
{:else}
  <DefinitionTree
    label="Classes"
    {rows}
    {closed}
    bind:selected={classBrowser.selectedKey}
    onselect={({ owner, key }) => (classBrowser.memberKey = owner ? key : null)}
  />
{/if}

{#if type}
  <section aria-label="Members">
    <h2 class="section-title truncate">Members of {type.name}</h2>
    {#if classBrowser.memberRows.length === 0}
      <EmptyState text="It has no members yet." />
    {:else}
      <DefinitionTree
        label="Members of {type.name}"
        rows={classBrowser.memberRows}
        closed={classBrowser.closedMembers}
        bind:selected={classBrowser.memberKey}
      />
    {/if}
  </section>
{/if}

{#if subject && subject.kind !== 'group'}<Details node={subject} />{/if}

<style>
  input {
    flex: none;
    margin: 0 10px 6px 12px;
  }

  section {
    display: flex;
    flex: 1.1;
    flex-direction: column;
    min-height: 0;
    border-top: 1px solid var(--border);
  }

  h2 {
    flex: none;
    padding: 7px 12px 3px;
  }
</style>
