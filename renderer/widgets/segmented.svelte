<script lang="ts" generics="Value extends string">
  import { chooseSiblingByKey } from './roving';

  interface Props {
    label: string;
    options: readonly { value: Value; label: string }[];
    value: Value;
  }

  let { label, options, value = $bindable() }: Props = $props();
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as option (option.value)}
    <button
      type="button"
      role="radio"
      aria-checked={option.value === value}
      tabindex={option.value === value ? 0 : -1}
      onclick={() => (value = option.value)}
      onkeydown={chooseSiblingByKey}
    >
      {option.label}
    </button>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    height: var(--control-height);
    padding: 2px;
    border-radius: calc(var(--radius) + 1px);
    background: var(--surface-selected-idle);
  }

  button {
    padding: 0 10px;
    border-radius: calc(var(--radius) - 1px);
    color: var(--text-muted);
    font-size: 12px;
    font-weight: 500;
    white-space: nowrap;
  }

  button[aria-checked='true'] {
    background: var(--surface-thumb);
    box-shadow: 0 1px 2px rgb(0 0 0 / 16%);
    color: var(--text);
  }
</style>
