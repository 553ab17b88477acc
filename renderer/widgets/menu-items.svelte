<!-- @component The inside of a context menu or of a menu of the menu bar. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { DropdownMenu } from 'bits-ui';
  import type { MenuGroups, MenuItem } from './menu';
  import './menu.css';

  const { groups, onchoose }: { groups: MenuGroups; onchoose: (item: MenuItem) => void } = $props();
</script>

{#each groups.filter((group) => group.length > 0) as group, index (index)}
  {#if index > 0}<DropdownMenu.Separator class="menu-separator" />{/if}
  {#each group as item, position (position)}
    {@const Item = item.checked === undefined ? DropdownMenu.Item : DropdownMenu.CheckboxItem}
    <Item
      class="menu-item"
      checked={item.checked}
      disabled={item.enabled === false}
      onSelect={() => onchoose(item)}
    >
      {#if item.checked}<Check size={13} />{/if}
      {item.label}
      {#if item.keys}<kbd aria-hidden="true">{item.keys}</kbd>{/if}
    </Item>
  {/each}
{/each}
