<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon';

  interface Props extends HTMLButtonAttributes {
    icon: Icon;
    /** The accessible name, and the tooltip unless `title` is given. */
    label: string;
    pressed?: boolean;
  }

  const { icon: Glyph, label, pressed, ...rest }: Props = $props();
</script>

<button type="button" aria-label={label} aria-pressed={pressed} title={label} {...rest}>
  <Glyph size={15} />
</button>

<style>
  button {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: var(--control-height);
    height: var(--control-height);
    border-radius: var(--radius);
    color: var(--text-muted);
  }

  button:enabled:hover {
    background: var(--surface-hover);
    color: var(--text);
  }

  button:disabled {
    opacity: 0.42;
  }

  button[aria-pressed='true'] {
    background: var(--surface-selected);
    color: var(--accent);
  }
</style>
