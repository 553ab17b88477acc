<script lang="ts">
  import Lazy from '../widgets/lazy.svelte';
  import { provideTabRow } from '../widgets/tab-row.svelte';
  import Tabs from '../widgets/tabs.svelte';
  import { layout } from '../workbench/layout.svelte';
  import type { Side } from '../workbench/pane';
  import AfterEditor from './after-editor.svelte';

  const LABELS = { left: 'Left panel', right: 'Right panel', bottom: 'Bottom panel' };

  const { side }: { side: Side } = $props();
  const pane = $derived(layout.shownPane(side));
  const row = provideTabRow();
</script>

{#if pane}
  <section aria-label={LABELS[side]} data-region={side}>
    <AfterEditor>
      <div class="tabs" style:padding-right="{row.taken}px" bind:clientWidth={row.width}>
        <Tabs
          label={LABELS[side]}
          tabs={layout.panes[side]}
          selected={pane.id}
          panelId="{side}-pane"
          onselect={(id) => layout.show(id)}
        />
      </div>
      <div id="{side}-pane" class="pane" role="tabpanel" aria-label={pane.title} tabindex="-1">
        {#key pane}
          <Lazy
            load={pane.load}
            wantsFocus={layout.focusRequest === pane.id}
            onfocused={() => (layout.focusRequest = null)}
          />
        {/key}
      </div>
    </AfterEditor>
  </section>
{/if}

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
    background: var(--surface-pane);
  }

  .tabs {
    border-bottom: 1px solid var(--border);
  }

  .pane {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    outline: none;
  }
</style>
