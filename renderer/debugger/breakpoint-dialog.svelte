<script lang="ts">
  import { untrack } from 'svelte';
  import { HIT_CONDITION_HELP, parseHitCondition } from '../../shared/tools/debugger/hit-condition';
  import Button from '../widgets/button.svelte';
  import Dialog from '../widgets/dialog.svelte';
  import type { OverlayProps } from '../widgets/overlay';
  import type { Conditions } from './breakpoints.svelte';

  const FIELDS = [
    ['condition', 'Condition', 'Pauses only when this expression is true.'],
    ['hitCondition', 'Hit count', HIT_CONDITION_HELP],
    ['logMessage', 'Log message', 'Writes this to Output and goes on, as in: total is {total}'],
  ] as const;

  const { line, initial, close }: { line: number; initial: Conditions } & OverlayProps<Conditions> =
    $props();
  const id = $props.id();

  const { condition, hitCondition, logMessage } = untrack(() => initial);
  const texts = $state({ condition, hitCondition, logMessage });
  let isWrong = $state(false);

  function submit(): void {
    const hits = texts.hitCondition.trim();
    isWrong = hits !== '' && parseHitCondition(hits) === null;
    if (!isWrong) close({ ...texts, condition: texts.condition.trim(), hitCondition: hits });
  }
</script>

<Dialog title="Breakpoint on line {line}" onsubmit={submit} oncancel={() => close(null)}>
  {#each FIELDS as [key, label, hint] (key)}
    {@const isAtFault = isWrong && key === 'hitCondition'}
    <div>
      <label for="{id}-{key}">{label}</label>
      <input
        id="{id}-{key}"
        class="code"
        bind:value={texts[key]}
        spellcheck="false"
        autocomplete="off"
        aria-invalid={isAtFault}
        aria-describedby="{id}-{key}-hint"
      />
      <p id="{id}-{key}-hint" role={isAtFault ? 'alert' : undefined}>{hint}</p>
    </div>
  {/each}
  {#snippet buttons()}
    <Button type="submit" variant="primary">OK</Button>
    <Button onclick={() => close(null)}>Cancel</Button>
  {/snippet}
</Dialog>

<style>
  div {
    display: grid;
    gap: 4px;
  }

  p {
    color: var(--text-muted);
    font-size: 12px;
  }

  p[role='alert'] {
    color: var(--error);
  }
</style>
