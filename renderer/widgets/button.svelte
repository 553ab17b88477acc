<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon';

  interface Props extends HTMLButtonAttributes {
    variant?: 'plain' | 'primary' | 'quiet';
    icon?: Icon;
  }

  const { variant = 'plain', icon: Glyph, children, ...rest }: Props = $props();
</script>

<button type="button" class={variant} {...rest}>
  {#if Glyph}<Glyph size={15} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 11px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: 500;
    white-space: nowrap;
  }

  button:disabled {
    opacity: 0.42;
  }

  .plain {
    border-color: var(--border-strong);
    background: var(--surface-raised);
  }

  .quiet {
    padding: 0 8px;
  }

  .plain:enabled:hover,
  .quiet:enabled:hover {
    background: var(--surface-hover);
  }

  .primary {
    background: var(--accent);
    color: var(--on-accent);
    outline-offset: 1px;
  }

  .primary:enabled:hover {
    filter: brightness(1.08);
  }
</style>
