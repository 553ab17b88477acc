<!-- @component Stands in for the native menu in a browser. -->
<script lang="ts">
  import { Menubar } from 'bits-ui';
  import type { MenuItem } from '../widgets/menu';
  import MenuItems from '../widgets/menu-items.svelte';
  import { menuItemsOf } from '../workbench/commands';
  import type { MenuBar } from './bars';

  const { menus }: { menus: MenuBar } = $props();

  let chosen: MenuItem | null = null;

  /** A command runs once its menu has given back the focus, since many move the focus on. */
  function runChosen(): void {
    const item = chosen;
    chosen = null;
    if (item) setTimeout(item.run);
  }
</script>

<Menubar.Root class="menu-bar" aria-label="Menu">
  {#each Object.entries(menus) as [name, menu] (name)}
    <Menubar.Menu>
      <Menubar.Trigger>{name}</Menubar.Trigger>
      <Menubar.Content
        class="menu"
        align="start"
        preventScroll={false}
        onCloseAutoFocus={runChosen}
      >
        <MenuItems groups={menuItemsOf(menu)} onchoose={(item) => (chosen = item)} />
      </Menubar.Content>
    </Menubar.Menu>
  {/each}
</Menubar.Root>

<style>
  :global {
    .menu-bar {
      display: flex;
      padding: 2px 6px;
    }

    .menu-bar > button {
      height: 24px;
      padding: 0 8px;
      border-radius: var(--radius);
    }

    .menu-bar > button:is(:hover, [data-state='open']) {
      background: var(--surface-hover);
    }
  }
</style>
