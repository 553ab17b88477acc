<!-- @component The folder in which a new project is to be made. -->
<script lang="ts">
  import Button from '../widgets/button.svelte';
  import { choosePath } from '../workbench/system';

  let { value = $bindable() }: { value: string } = $props();

  async function choose(): Promise<void> {
    const title = 'Folder for the Project';
    value = (await choosePath({ kind: 'folder', title, defaultPath: value })) ?? value;
  }
</script>

<div class="field">
  Location
  <div class="location">
    <span class="muted truncate" title={value}>{value}</span>
    <Button onclick={choose}>Change…</Button>
  </div>
</div>

<style>
  .field {
    display: grid;
    gap: 6px;
  }

  .location {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 8px;
    min-width: 0;
  }
</style>
