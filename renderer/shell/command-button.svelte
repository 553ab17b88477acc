<script lang="ts">
  import Button from '../widgets/button.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import {
    isEnabled,
    runCommand,
    shownKeys,
    type Command,
    type ToolbarPlace,
  } from '../workbench/commands';

  const { command, place }: { command: Command; place: ToolbarPlace } = $props();

  const label = $derived(place.label ?? command.title);
  const keys = $derived(shownKeys(command));
  const shared = $derived({
    icon: place.icon,
    title: keys ? `${label} (${keys})` : label,
    disabled: !isEnabled(command),
    // A click leaves the focus in the editor.
    onmousedown: (event: MouseEvent) => event.preventDefault(),
    onclick: () => runCommand(command.id),
  });
</script>

{#if place.style}
  <Button variant={place.style === 'primary' ? 'primary' : 'quiet'} {...shared}>{label}</Button>
{:else}
  <IconButton {label} pressed={command.checked?.()} {...shared} />
{/if}
