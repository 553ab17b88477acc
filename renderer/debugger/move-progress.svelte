<script lang="ts">
  import type { DebugSession } from './session.svelte';

  const { session, percentage }: { session: DebugSession; percentage: number } = $props();
</script>

<span>Replaying</span>
<progress aria-label="Progress of the move" max="100" value={percentage}></progress>
<button onclick={() => session.cancelMove()}>Cancel</button>

<style>
  progress {
    flex: 1;
    min-width: 30px;
    margin: 0 10px;
    accent-color: var(--accent);
  }
</style>
