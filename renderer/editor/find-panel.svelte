<script lang="ts">
  import * as search from '@codemirror/search';
  import type { EditorState } from '@codemirror/state';
  import { runScopeHandlers, type Command, type EditorView } from '@codemirror/view';
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import X from '@lucide/svelte/icons/x';
  import Button from '../widgets/button.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import { FIND_OPTIONS } from './find-options';

  type QueryOptions = ConstructorParameters<typeof search.SearchQuery>[0];

  const MOST_COUNTED = 1000;

  const { view }: { view: EditorView } = $props();

  let editor = $derived(view.state);
  const doc = $derived(editor.doc);
  const query = $derived(search.getSearchQuery(editor));

  const starts = $derived.by(() => {
    const found: number[] = [];
    const cursor = query.valid ? query.getCursor(doc) : null;
    for (let match = cursor?.next(); match && !match.done; match = cursor?.next()) {
      if (found.push(match.value.from) === MOST_COUNTED) break;
    }
    return found;
  });

  const summary = $derived.by(() => {
    if (query.search === '') return '';
    if (!query.valid) return 'Not valid';
    if (starts.length === 0) return 'No results';
    const total = starts.length === MOST_COUNTED ? `${MOST_COUNTED}+` : starts.length;
    const current = starts.indexOf(editor.selection.main.from) + 1;
    return current > 0 ? `${current} of ${total}` : `${total} found`;
  });

  export function show(state: EditorState): void {
    editor = state;
  }

  function change(options: Partial<QueryOptions>): void {
    const changed = new search.SearchQuery({ ...query, test: undefined, ...options });
    view.dispatch({ effects: search.setSearchQuery.of(changed) });
  }

  /** Shows the first match from where the search began, as one types. */
  function find(text: string): void {
    change({ search: text });
    if (!query.valid) return;
    const from = view.state.selection.main.from;
    const ahead = query.getCursor(view.state, from).next();
    const match = ahead.done ? query.getCursor(view.state).next() : ahead;
    if (match.done) return;
    const selection = { anchor: match.value.from, head: match.value.to };
    view.dispatch({ selection, scrollIntoView: true, userEvent: 'select.search' });
  }

  function handleKey(event: KeyboardEvent, onEnter?: Command): void {
    if (event.key === 'Enter' && onEnter) onEnter(view);
    else if (!runScopeHandlers(view, event, 'search-panel')) return;
    event.preventDefault();
  }
</script>

<div class="find" role="search" aria-label="Find and replace">
  <input
    {...{ 'main-field': 'true' }}
    aria-label="Find"
    placeholder="Find"
    spellcheck="false"
    value={query.search}
    oninput={(event) => find(event.currentTarget.value)}
    onkeydown={(event) => handleKey(event, event.shiftKey ? search.findPrevious : search.findNext)}
  />
  <input
    name="replace"
    aria-label="Replace with"
    placeholder="Replace"
    spellcheck="false"
    disabled={editor.readOnly}
    value={query.replace}
    oninput={(event) => change({ replace: event.currentTarget.value })}
    onkeydown={(event) => handleKey(event, search.replaceNext)}
  />
  <div class="controls">
    {#each FIND_OPTIONS as { name, label, icon } (name)}
      <IconButton
        {icon}
        {label}
        pressed={query[name]}
        onclick={() => change({ [name]: !query[name] })}
        onkeydown={handleKey}
      />
    {/each}
    <span class="muted truncate" role="status">{summary}</span>
    <IconButton icon={ArrowUp} label="Previous match" onclick={() => search.findPrevious(view)} />
    <IconButton icon={ArrowDown} label="Next match" onclick={() => search.findNext(view)} />
    <IconButton icon={X} label="Close find" onclick={() => search.closeSearchPanel(view)} />
  </div>
  <div class="controls replacing">
    <Button disabled={editor.readOnly} onclick={() => search.replaceNext(view)}>Replace</Button>
    <Button disabled={editor.readOnly} onclick={() => search.replaceAll(view)}>Replace all</Button>
  </div>
</div>

<style>
  .find {
    display: grid;
    grid-auto-flow: column;
    grid-template: auto auto / minmax(80px, 360px) minmax(180px, 1fr);
    gap: 4px 6px;
    padding: 6px 8px 6px 12px;
  }

  .controls {
    display: flex;
    align-items: center;
    gap: 2px;
  }

  .replacing {
    gap: 6px;
    font-size: 12px;
  }

  span {
    flex: 1;
    min-width: 68px;
    padding-left: 6px;
    font-size: 12px;
  }
</style>
