<script lang="ts">
  import { run } from './run.svelte';
</script>

<span role="status" aria-label="State" class:live={run.current} class:failed={run.ended?.exitCode}>
  {run.status}
</span>

<style>
  span::before {
    width: 7px;
    height: 7px;
    border-radius: 50%;
    background: var(--border-strong);
    content: '';
  }

  .live::before {
    background: var(--success);
  }

  .failed::before {
    background: var(--error);
  }
</style>
