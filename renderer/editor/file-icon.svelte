<script lang="ts">
  import { iconOfFile } from './file-kinds';

  const { path }: { path: string } = $props();
  const look = $derived(iconOfFile(path));
</script>

<span style:color={look.color}><look.icon size={15} /></span>

<style>
  span {
    display: grid;
  }
</style>
