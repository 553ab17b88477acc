<script lang="ts">
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Severity } from './notices.svelte';

  const LOOKS = {
    error: { icon: CircleX, color: 'var(--error)' },
    warning: { icon: TriangleAlert, color: 'var(--warning)' },
    info: { icon: Info, color: 'var(--accent)' },
  };

  const { severity, size = 15 }: { severity: Severity; size?: number } = $props();
  const look = $derived(LOOKS[severity]);
</script>

<look.icon {size} color={look.color} role="img" aria-label={severity} />
