<!-- @component A row of tabs. Where they do not fit, it scrolls, and a menu at its end lists them all. -->
<script lang="ts" generics="Id extends string">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import IconButton from './icon-button.svelte';
  import { showMenuBelow } from './menu';
  import { chooseSiblingByKey } from './roving';

  interface Props {
    label: string;
    tabs: readonly { id: Id; title: string; badge?: () => number }[];
    selected: Id;
    /** The id of the element that shows the selected tab. */
    panelId?: string;
    onselect: (id: Id) => void;
  }

  const { label, tabs, selected, panelId, onselect }: Props = $props();

  let scroller: HTMLElement;
  let stripWidth = $state(0);
  let shownWidth = $state(0);
  let tabsWidth = $state(0);
  let scrolled = $state(0);

  const overflows = $derived(tabsWidth > stripWidth);

  $effect(() => {
    void selected;
    // Before the first measuring, this would force a layout.
    if (tabsWidth <= shownWidth) return;
    scroller.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  });

  function showAll(button: HTMLElement): void {
    const items = tabs.map(({ id, title }) => ({
      label: title,
      checked: id === selected,
      run: () => onselect(id),
    }));
    void showMenuBelow(button, [items]);
  }
</script>

<div class="strip" bind:clientWidth={stripWidth}>
  <div
    class="scroller"
    class:cut-left={scrolled > 1}
    class:cut-right={scrolled + shownWidth < tabsWidth - 1}
    bind:this={scroller}
    bind:clientWidth={shownWidth}
    onscroll={() => (scrolled = scroller.scrollLeft)}
    onwheel={(event) => (scroller.scrollLeft += event.deltaY)}
  >
    <div role="tablist" aria-label={label} bind:clientWidth={tabsWidth}>
      {#each tabs as tab (tab.id)}
        {@const isSelected = tab.id === selected}
        {@const count = tab.badge?.() ?? 0}
        <button
          type="button"
          role="tab"
          aria-selected={isSelected}
          aria-controls={isSelected ? panelId : undefined}
          tabindex={isSelected ? 0 : -1}
          onclick={() => onselect(tab.id)}
          onkeydown={chooseSiblingByKey}
        >
          {tab.title}{#if count > 0}<span aria-hidden="true" data-count={count}></span>{/if}
        </button>
      {/each}
    </div>
  </div>
  {#if overflows}
    <IconButton
      icon={ChevronDown}
      label="All tabs"
      aria-haspopup="menu"
      onclick={(event) => showAll(event.currentTarget)}
    />
  {/if}
</div>

<style>
  .strip {
    display: flex;
    align-items: center;
    min-width: 0;
  }

  .scroller {
    --fade: 24px;
    --left: 0px;
    --right: 0px;
    --mask: linear-gradient(
      to right,
      transparent,
      black var(--left),
      black calc(100% - var(--right)),
      transparent
    );

    flex: 1;
    overflow-x: auto;
    scroll-padding-inline: var(--fade);
    -webkit-mask-image: var(--mask);
    mask-image: var(--mask);
  }

  .scroller::-webkit-scrollbar {
    display: none;
  }

  .cut-left {
    --left: var(--fade);
  }

  .cut-right {
    --right: var(--fade);
  }

  [role='tablist'] {
    display: flex;
    width: max-content;
    height: var(--bar-height);
    padding: 0 5px;
  }

  button {
    position: relative;
    display: flex;
    align-items: center;
    gap: 5px;
    padding: 0 7px;
    border-radius: var(--radius);
    color: var(--text-muted);
    font-size: 12px;
    font-weight: 500;
    white-space: nowrap;
  }

  button:hover,
  button[aria-selected='true'] {
    color: var(--text);
  }

  button[aria-selected='true']::after {
    position: absolute;
    inset: auto 7px 0;
    height: 2px;
    border-radius: 2px 2px 0 0;
    background: var(--accent);
    content: '';
  }

  span::after {
    padding: 1px 6px;
    border-radius: 8px;
    background: var(--surface-selected);
    color: var(--text);
    content: attr(data-count);
    font-size: 10.5px;
  }
</style>
