<!-- @component Variables, the call stack and breakpoints: stacked, or as tabs where room is short. -->
<script lang="ts">
  import Tabs from '../widgets/tabs.svelte';
  import BreakpointList from './breakpoint-list.svelte';
  import CallStack from './call-stack.svelte';
  import type { PauseState } from './pause-state';
  import Section from './section.svelte';
  import type { DebugSession } from './session.svelte';
  import Variables from './variables.svelte';

  interface Props {
    session: DebugSession;
    paused: PauseState;
    asTabs: boolean;
  }

  const TABS = [
    { id: 'variables', title: 'Variables' },
    { id: 'calls', title: 'Call stack' },
    { id: 'breakpoints', title: 'Breakpoints' },
  ] as const;

  const { session, paused, asTabs }: Props = $props();
  const panelId = $props.id();
  let selected = $state<(typeof TABS)[number]['id']>('variables');
</script>

{#if asTabs}
  <div class="tabs">
    <Tabs
      label="Paused program"
      tabs={TABS}
      {selected}
      {panelId}
      onselect={(id) => (selected = id)}
    />
  </div>
  <div
    id={panelId}
    class="panel"
    role="tabpanel"
    aria-label={TABS.find(({ id }) => id === selected)?.title}
    inert={!session.isPaused && selected !== 'breakpoints'}
  >
    {#if selected === 'variables'}
      <Variables {session} {paused} />
    {:else if selected === 'calls'}
      <CallStack {session} {paused} fills />
    {:else}
      <BreakpointList />
    {/if}
  </div>
{:else}
  <div class="sections" inert={!session.isPaused}>
    <Section id="variables" title="Variables" fills><Variables {session} {paused} /></Section>
    <Section id="calls" title="Call stack"><CallStack {session} {paused} /></Section>
  </div>
  <Section id="breakpoints-in-run" title="Breakpoints"><BreakpointList /></Section>
{/if}

<style>
  .tabs {
    --bar-height: 28px;
    flex: none;
    border-block: 1px solid var(--border);
  }

  .panel,
  .sections {
    display: flex;
    flex-direction: column;
  }

  .panel {
    --list-height: none;
    flex: 1 0 66px;
    min-height: 0;
  }

  .sections {
    flex: 1 0 auto;
  }

  [inert] {
    opacity: 0.4;
  }
</style>
