<!-- @component The machine's two stacks side by side. They fold, to leave their room to the rest. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { StackDiff } from '../../shared/tools/debugger/snapshot';
  import IconButton from '../widgets/icon-button.svelte';
  import { isSectionOpen, toggleSection } from './preferences';
  import Section from './section.svelte';
  import StackColumn from './stack-column.svelte';

  const ID = 'stacks';

  const { stacks, isStale }: { stacks: readonly StackDiff[]; isStale: boolean } = $props();
</script>

{#if isSectionOpen(ID)}
  <div class="stacks" inert={isStale}>
    <!-- It shares the row of the columns' headings, so as to take none of its own. -->
    <span class="fold">
      <IconButton icon={ChevronDown} label="Fold the stacks" onclick={() => toggleSection(ID)} />
    </span>
    {#each stacks as stack (stack.name)}<StackColumn {stack} />{/each}
  </div>
{:else}
  <Section id={ID} title="Stacks" />
{/if}

<style>
  .stacks {
    position: relative;
    display: grid;
    flex: 0 1 max(150px, 50vh - 220px);
    grid-template: minmax(0, 1fr) / 1fr 1fr;
    gap: 8px;
    min-height: 110px;
    max-height: 320px;
    padding: 0 10px 6px;
  }

  [inert] {
    opacity: 0.4;
  }

  .fold {
    --control-height: 20px;
    position: absolute;
    top: -2px;
    left: 3px;
  }
</style>
