<!-- @component Loads a pane or a tab on first use, and keeps its faults from the rest of the window. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import Button from './button.svelte';
  import EmptyState from './empty-state.svelte';
  import { focusWithin } from './focus';
  import { messageOf } from './notices.svelte';

  interface Props {
    load: () => Promise<{ default: Component }>;
    props?: object;
    wantsFocus: boolean;
    onfocused: () => void;
  }

  const { load, props, wantsFocus, onfocused }: Props = $props();

  function takeFocus(marker: HTMLElement): void {
    if (!wantsFocus || !marker.parentElement) return;
    focusWithin(marker.parentElement);
    onfocused();
  }
</script>

{#await load() then { default: Content }}
  <svelte:boundary>
    <Content {...props} />
    <span hidden {@attach takeFocus}></span>
    {#snippet failed(error, reset)}
      <EmptyState text="This could not be shown: {messageOf(error)}">
        <Button onclick={reset}>Try again</Button>
      </EmptyState>
    {/snippet}
  </svelte:boundary>
{:catch error}
  <EmptyState text="This could not be loaded: {messageOf(error)}" />
{/await}
