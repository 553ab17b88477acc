<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { untrack } from 'svelte';
  import { consoleSession } from '../console/console-session.svelte';
  import DebugConsole from '../debugger/debug-console.svelte';
  import HistoryBar from '../debugger/history-bar.svelte';
  import { debugState } from '../debugger/state.svelte';
  import CodeSpans from '../widgets/code-spans.svelte';
  import EmptyState from '../widgets/empty-state.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import PaneBar from '../widgets/pane-bar.svelte';
  import Segmented from '../widgets/segmented.svelte';
  import { exportText } from '../workbench/system';
  import ObjectCanvas from './object-canvas.svelte';
  import { objectView, type ObjectSource } from './object-view.svelte';

  const SOURCES: { value: ObjectSource; label: string }[] = [
    { value: 'debugger', label: 'Debugger' },
    { value: 'console', label: 'Console' },
  ];

  const { session, diagram } = $derived(objectView);
  const isRunning = $derived(session !== null && !session.isPaused);
  let canvas = $state<ObjectCanvas>();

  const invitation = $derived.by(() => {
    if (isRunning) return 'The program is running. Pause it to see its objects.';
    if (session) return 'There are no variables here to draw.';
    return 'Variables, objects and the references between them are drawn here. Press F5 to step through the program, set a variable in the Console, or make an object from a class in Classes.';
  });

  $effect(() => {
    const { language, evaluations, current } = consoleSession;
    void (session ? session.paused : [language, evaluations, current]);
    untrack(() => void objectView.refresh());
  });

  async function exportDiagram(): Promise<void> {
    if (canvas) await exportText('Export Objects', 'objects.svg', canvas.toSvg());
  }
</script>

<PaneBar>
  {#if debugState.session}
    <Segmented label="Objects of" options={SOURCES} bind:value={objectView.preferred} />
  {:else}
    <span class="muted">In the console</span>
  {/if}
  {#snippet actions()}
    {@const disabled = !canvas}
    <IconButton icon={ZoomOut} label="Zoom out" {disabled} onclick={() => canvas?.zoom(-1)} />
    <IconButton icon={ZoomIn} label="Zoom in" {disabled} onclick={() => canvas?.zoom(1)} />
    <IconButton icon={LayoutGrid} label="Tidy up" {disabled} onclick={() => objectView.tidy()} />
    <IconButton icon={Download} label="Export as SVG" {disabled} onclick={exportDiagram} />
  {/snippet}
</PaneBar>

{#if session}
  <div class="history">
    {#if session.paused}
      {@const { progress } = session.paused}
      <HistoryBar {session} {progress} />
      <p class="truncate" role="note" aria-label="What happened" title={progress.sentence}>
        <CodeSpans text={progress.sentence} />
      </p>
    {:else}
      <p class="muted">The program is running.</p>
    {/if}
  </div>
{/if}

{#if diagram && diagram.boxes.length > 0}
  <div class="diagram" class:stale={isRunning} inert={isRunning}>
    <ObjectCanvas bind:this={canvas} {diagram} />
  </div>
{:else}
  <EmptyState text={invitation} />
{/if}

{#if session}<DebugConsole {session} />{/if}

<style>
  .history {
    flex: none;
    height: 56px;
    padding: 0 10px;
  }

  p {
    padding: 3px 2px;
  }

  .diagram {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .stale {
    opacity: 0.45;
  }
</style>
