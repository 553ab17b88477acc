<!-- @component Holds a part of the window back until the editor is on screen. All such parts come in one frame. -->
<script lang="ts" module>
  let isDue = $state(false);
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import { editorShown } from '../workbench/paint';

  const { children }: { children: Snippet } = $props();

  void editorShown.then(() => (isDue = true));
</script>

{#if isDue}{@render children()}{/if}
