<script lang="ts">
  import CircleX from '@lucide/svelte/icons/circle-x';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { layout } from '../workbench/layout.svelte';
  import { problems } from './problems.svelte';

  const { errorCount, warningCount } = $derived(problems);
</script>

<button
  type="button"
  aria-label="Errors: {errorCount}, warnings: {warningCount}"
  onclick={() => layout.focus('problems')}
>
  <CircleX size={13} color={errorCount > 0 ? 'var(--error)' : undefined} />
  {errorCount}
  <TriangleAlert size={13} color={warningCount > 0 ? 'var(--warning)' : undefined} />
  {warningCount}
</button>
