import { untrack } from 'svelte';

/** Calls `react` now and whenever the reactive state that `read` uses changes, for good. */
export function watch<Value>(read: () => Value, react: (value: Value) => void): void {
  $effect.root(() => {
    $effect(() => {
      const value = read();
      untrack(() => react(value));
    });
  });
}
