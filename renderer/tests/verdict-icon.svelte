<script lang="ts">
  import Circle from '@lucide/svelte/icons/circle';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleEllipsis from '@lucide/svelte/icons/circle-ellipsis';
  import CircleStop from '@lucide/svelte/icons/circle-stop';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import type { TestState } from './test-nodes';

  const LOOKS = {
    'not run': { Glyph: Circle, colour: 'text-muted' },
    running: { Glyph: CircleEllipsis, colour: 'accent' },
    stopped: { Glyph: CircleStop, colour: 'warning' },
    passed: { Glyph: CircleCheck, colour: 'success' },
    failed: { Glyph: CircleX, colour: 'error' },
  };

  const { state }: { state: TestState } = $props();
  const { Glyph, colour } = $derived(LOOKS[state]);
</script>

<Glyph size={14} color="var(--{colour})" aria-hidden="true" />
