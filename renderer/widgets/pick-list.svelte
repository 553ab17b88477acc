<script lang="ts">
  import { untrack } from 'svelte';
  import type { Picking, PickItem } from './dialogs';
  import { fuzzyFilter } from './fuzzy';
  import { reportError } from './notices.svelte';
  import { modal, type OverlayProps } from './overlay';

  const props: Picking<PickItem> & OverlayProps<PickItem> = $props();
  const id = $props.id();

  let query = $state(untrack(() => props.query ?? ''));
  let matches = $state.raw<readonly PickItem[] | null>(null);
  let selected = $state(0);
  let searching = search();

  async function search(): Promise<void> {
    const asked = query;
    const { items } = props;
    try {
      const found = await (typeof items === 'function' ? items(asked) : fuzzyFilter(items, asked));
      if (asked !== query) return;
      matches = found;
      selected = 0;
    } catch (error) {
      props.close(null);
      reportError(error);
    }
  }

  async function acceptSelected(): Promise<void> {
    await searching;
    if (matches?.[selected]) props.close(matches[selected]);
  }

  function handleKey(event: KeyboardEvent): void {
    const count = matches?.length || 1;
    if (event.key === 'ArrowDown') selected = (selected + 1) % count;
    else if (event.key === 'ArrowUp') selected = (selected + count - 1) % count;
    else if (event.key === 'Enter' && !event.isComposing) void acceptSelected();
    else return;
    event.preventDefault();
    document.getElementById(`${id}-${selected}`)?.scrollIntoView({ block: 'nearest' });
  }
</script>

<dialog
  {@attach modal}
  aria-label={props.label}
  onclose={() => props.close(null)}
  onpointerdown={(event) => event.target === event.currentTarget && props.close(null)}
>
  <input
    role="combobox"
    aria-label={props.label}
    aria-expanded={Boolean(matches?.length)}
    aria-controls={id}
    aria-activedescendant={matches?.length ? `${id}-${selected}` : undefined}
    placeholder={props.placeholder ?? props.label}
    spellcheck="false"
    autocomplete="off"
    value={query}
    oninput={(event) => {
      query = event.currentTarget.value;
      searching = search();
    }}
    onkeydown={handleKey}
  />
  <div {id} class="matches" role="listbox" aria-label="Matches" hidden={!matches?.length}>
    {#each matches ?? [] as item, index (index)}
      <button
        id="{id}-{index}"
        type="button"
        role="option"
        tabindex="-1"
        aria-selected={index === selected}
        onclick={() => props.close(item)}
      >
        {#if item.icon}<span class="icon muted"><item.icon size={15} /></span>{/if}
        <span class="truncate">{item.label}</span>
        <span class="detail muted truncate">{item.detail}</span>
        {#if item.aside}<kbd>{item.aside}</kbd>{/if}
      </button>
    {/each}
  </div>
  {#if matches?.length === 0}<p class="muted" role="status">Nothing matches.</p>{/if}
</dialog>

<style>
  dialog {
    width: 580px;
    margin-top: 56px;
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    color: inherit;
  }

  dialog::backdrop {
    background: none;
  }

  input {
    width: 100%;
    height: 42px;
    padding: 0 16px;
    border: 0;
    border-bottom: 1px solid var(--border);
    border-radius: 0;
    outline: none;
    background: none;
    font-size: 14px;
  }

  .matches {
    max-height: min(376px, 60vh);
    padding: 6px;
    overflow-y: auto;
    scroll-padding: 6px;
  }

  button {
    display: flex;
    align-items: center;
    gap: 8px;
    width: 100%;
    height: 28px;
    padding: 0 10px;
    border-radius: var(--radius);
    text-align: left;
  }

  button:hover {
    background: var(--surface-hover);
  }

  button[aria-selected='true'] {
    background: var(--surface-selected);
  }

  .icon {
    display: grid;
  }

  .detail {
    flex: 1;
    font-size: 12px;
  }

  p {
    padding: 12px 16px;
  }
</style>
