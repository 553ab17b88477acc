<!-- @component A result, which opens to show its fields or items. -->
<script lang="ts">
  import type { Shown } from '../../shared/language/console';
  import ShownValue from './shown-value.svelte';

  const { value, name }: { value: Shown; name?: string } = $props();

  let open = $state(false);
</script>

{#snippet line()}
  {#if name !== undefined}<span class="muted">{name}:</span>{/if}
  {#if value.label}<span class="muted">{`${value.label} `}</span>{/if}<span class="text">
    {value.text}
  </span>
{/snippet}

{#if value.parts.length === 0}
  <div>{@render line()}</div>
{:else}
  <details bind:open>
    <summary>{@render line()}</summary>
    {#if open}
      <div class="parts">
        {#each value.parts as part (part)}<ShownValue value={part} name={part.name} />{/each}
      </div>
    {/if}
  </details>
{/if}

<style>
  .text {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  summary {
    position: relative;
    list-style: none;
    cursor: pointer;
  }

  summary::before {
    position: absolute;
    top: 0.42em;
    left: -1em;
    border: 0.33em solid transparent;
    border-right: 0;
    border-left: 0.45em solid var(--text-muted);
    content: '';
  }

  [open] > summary::before {
    rotate: 90deg;
  }

  .parts {
    padding-left: 2ch;
  }
</style>
