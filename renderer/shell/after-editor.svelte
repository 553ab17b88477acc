<!-- @component Holds a part of the window back until the editor is on screen. -->
<script lang="ts" module>
  import { editorShown } from '../workbench/paint';

  let turn = editorShown;
  let hasStarted = false;

  /** Each part comes in a task of its own, since all at once would hold up the first keys. */
  function whenDue(show: () => void): void {
    if (hasStarted) return show();
    turn = turn.then(() => {
      hasStarted = true;
      show();
      return new Promise((resolve) => setTimeout(resolve));
    });
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();

  let isDue = $state(false);
  whenDue(() => (isDue = true));
</script>

{#if isDue}{@render children()}{/if}
