<script lang="ts">
  import Button from '../widgets/button.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import { commandOf, isEnabled, runCommand, shownKeys } from '../workbench/commands';
  import type { ToolbarButton } from './bars';

  const { id, icon, style, label = commandOf(id).title }: ToolbarButton = $props();

  const keys = $derived(shownKeys(id));
  const shared = $derived({
    icon,
    title: keys ? `${label} (${keys})` : label,
    disabled: !isEnabled(id),
    // A click leaves the focus in the editor.
    onmousedown: (event: MouseEvent) => event.preventDefault(),
    onclick: () => runCommand(id),
  });
</script>

{#if style}
  <Button variant={style === 'primary' ? 'primary' : 'quiet'} {...shared}>{label}</Button>
{:else}
  <IconButton {label} pressed={commandOf(id).checked?.()} {...shared} />
{/if}
