<script lang="ts">
  import ReplaceAll from '@lucide/svelte/icons/replace-all';
  import Square from '@lucide/svelte/icons/square';
  import { onMount } from 'svelte';
  import { FILES } from '../../shared/protocol/files';
  import type { Query } from '../../shared/tools/search/matcher';
  import type { FileMatches } from '../../shared/tools/search/matches';
  import { documents } from '../editor/documents.svelte';
  import { FIND_OPTIONS } from '../editor/find-options';
  import { host } from '../host';
  import EmptyState from '../widgets/empty-state.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import type { MenuItem } from '../widgets/menu';
  import { summarize } from './match-lists';
  import MatchTree from './match-tree.svelte';
  import { replaceAll, replaceIn } from './replace';
  import { search } from './search.svelte';

  const TYPING_PAUSE_MS = 150;
  const EDITING_PAUSE_MS = 600;

  const { query, files, status, failure } = $derived(search);
  const summary = $derived.by(() => {
    if (status === 'searching' && files.length === 0) return 'Searching…';
    if (status === 'capped') return `The first ${summarize(files)}`;
    if (status === 'stopped') return `Stopped: ${summarize(files).toLowerCase()}`;
    return status === 'idle' ? '' : summarize(files);
  });

  let timer: ReturnType<typeof setTimeout> | undefined;

  function runAfter(delay: number): void {
    clearTimeout(timer);
    timer = setTimeout(() => search.run(), delay);
  }

  function change(part: Partial<Query>): void {
    search.query = { ...query, ...part };
  }

  function menu(part: FileMatches): MenuItem[] {
    return [
      { label: 'Replace', enabled: status !== 'searching', run: () => replaceIn([part]) },
      { label: 'Dismiss', keys: 'Del', run: () => search.dismiss(part) },
    ];
  }

  $effect(() => runAfter(query.text === '' ? 0 : TYPING_PAUSE_MS));

  // The results follow the files only while they show, and catch up when they show again.
  onMount(() => {
    const refresh = (): void => {
      if (query.text !== '' && failure === null && status !== 'stopped') runAfter(EDITING_PAUSE_MS);
    };
    const stops = [
      documents.changed.on(refresh),
      documents.closed.on(refresh),
      host.on(FILES.changed, refresh),
      () => clearTimeout(timer),
    ];
    return () => stops.forEach((stop) => stop());
  });
</script>

<div class="form" role="search" aria-label="Search the project">
  <div class="field">
    <input
      data-autofocus
      aria-label="Search for"
      aria-invalid={failure !== null}
      placeholder="Search"
      spellcheck="false"
      value={query.text}
      onfocus={(event) => event.currentTarget.select()}
      oninput={(event) => change({ text: event.currentTarget.value })}
      onkeydown={(event) => event.key === 'Enter' && runAfter(0)}
    />
    {#each FIND_OPTIONS as { name, label, icon } (name)}
      <IconButton
        {icon}
        {label}
        pressed={query[name]}
        onclick={() => change({ [name]: !query[name] })}
      />
    {/each}
  </div>
  <div class="field">
    <input
      aria-label="Replace with"
      placeholder="Replace"
      spellcheck="false"
      value={query.replacement}
      oninput={(event) => change({ replacement: event.currentTarget.value })}
    />
    <IconButton
      icon={ReplaceAll}
      label="Replace all"
      disabled={files.length === 0}
      onclick={() => {
        clearTimeout(timer);
        return replaceAll();
      }}
    />
  </div>
  <div class="summary">
    <p role="status" class={failure ? 'failure' : 'muted'}>{failure ?? summary}</p>
    {#if status === 'searching'}
      <IconButton icon={Square} label="Cancel search" onclick={() => search.stop()} />
    {/if}
  </div>
</div>

{#if files.length > 0}
  <MatchTree
    label="Search results"
    {files}
    lead={10}
    showsReplacement={query.replacement !== ''}
    {menu}
    ondelete={(part) => search.dismiss(part)}
  />
{:else if query.text === ''}
  <EmptyState text="Find text in every file of the project, saved or not, and replace it." />
{/if}

<style>
  .form {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr);
    gap: 5px;
    padding: 8px 6px 0 10px;
  }

  .field,
  .summary {
    display: flex;
    align-items: center;
    gap: 1px;
    min-height: var(--control-height);
  }

  input,
  p {
    flex: 1;
    margin-right: 3px;
  }

  p {
    padding-left: 2px;
    font-size: 12px;
  }

  .failure {
    color: var(--error);
  }
</style>
