<script lang="ts">
  import Button from '../widgets/button.svelte';
  import SeverityIcon from '../widgets/severity-icon.svelte';
  import { shownKeys } from '../workbench/commands';

  const { onconvert, ondecline }: { onconvert: () => void; ondecline: () => void } = $props();
</script>

<section aria-label="Pasted Python">
  <SeverityIcon severity="info" />
  <p>The pasted text is Python.</p>
  <Button variant="primary" onclick={onconvert}>Convert to Joopathon</Button>
  <kbd aria-hidden="true">{shownKeys('python.convert')}</kbd>
  <Button onclick={ondecline}>Leave It</Button>
</section>

<style>
  section {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 8px;
    padding: 6px 12px;
  }

  p {
    flex: 1 0 auto;
  }
</style>
