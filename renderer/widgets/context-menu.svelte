<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { ContextMenuProps, MenuItem } from './menu';
  import MenuItems from './menu-items.svelte';
  import type { OverlayProps } from './overlay';

  const { groups, x, y, close }: ContextMenuProps & OverlayProps<MenuItem> = $props();
</script>

<DropdownMenu.Root open onOpenChange={() => close(null)}>
  <DropdownMenu.Content
    class="menu"
    aria-label="Actions"
    align="start"
    preventScroll={false}
    customAnchor={{ getBoundingClientRect: () => new DOMRect(x, y) }}
    onCloseAutoFocus={(event) => event.preventDefault()}
  >
    <MenuItems {groups} onchoose={close} />
  </DropdownMenu.Content>
</DropdownMenu.Root>
