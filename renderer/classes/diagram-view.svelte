<script lang="ts" module>
  /** The user's choice, once made. */
  let wantsMembers = $state<boolean | null>(null);
  /** The id of the type whose lineage alone is shown, or empty for all types. */
  let scopeId = $state('');
</script>

<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Scan from '@lucide/svelte/icons/scan';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { getAbortSignal, tick, untrack } from 'svelte';
  import type { ClassBrowserNode } from '../../shared/protocol/lsp';
  import Button from '../widgets/button.svelte';
  import { pick } from '../widgets/dialogs';
  import EmptyState from '../widgets/empty-state.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import PaneBar from '../widgets/pane-bar.svelte';
  import { nextPaint } from '../workbench/paint';
  import { exportText } from '../workbench/system';
  import { newClass } from './actions';
  import { outline } from './outline.svelte';
  import { sortedByName } from './rows';
  import { boxesOf } from './diagram/boxes';
  import DiagramCanvas from './diagram-canvas.svelte';
  import type { Diagram } from './diagram/layout';

  /** With more types than this, members would be too small to read, and one type hard to find. */
  const MANY_TYPES = 40;
  /** A longer list of lineages is searched by typing, and only then made. */
  const MOST_OPTIONS = 100;
  const BOXES_PER_FRAME = 100;

  /** Gives, once only, the id of the type that the user asked to see. */
  const { takeWantedId }: { takeWantedId: () => string | undefined } = $props();

  let root: HTMLElement;
  let canvas = $state<DiagramCanvas>();
  let diagram = $state.raw<Diagram | null>(null);
  let failure = $state<string | null>(null);
  /** As text, so that an edit that leaves every box alone causes no new layout. */
  let boxes = $state<string | null>(null);
  let needsFit = false;
  let wantedId = untrack(() => takeWantedId());

  const { index } = $derived(outline);
  const scope = $derived(index?.find(scopeId));
  const types = $derived(scope ? index?.lineageOf(scope) : index?.types);
  const showsMembers = $derived(wantsMembers ?? (types?.length ?? 0) <= MANY_TYPES);

  untrack(() => {
    if (wantedId !== undefined) setScope((index?.types.length ?? 0) > MANY_TYPES ? wantedId : '');
  });

  $effect(() => {
    if (types) void makeBoxes(types, showsMembers, getAbortSignal());
  });

  $effect(() => {
    if (boxes === null) return;
    const thread = new Worker(new URL('./diagram/layout-thread.ts', import.meta.url), {
      type: 'module',
    });
    thread.onmessage = ({ data }: MessageEvent<string>) => show(JSON.parse(data) as Diagram);
    thread.onerror = () => (failure = 'These classes could not be laid out.');
    thread.postMessage(boxes);
    return () => thread.terminate();
  });

  async function makeBoxes(
    all: readonly ClassBrowserNode[],
    withMembers: boolean,
    signal: AbortSignal,
  ): Promise<void> {
    const lines: string[] = [];
    for (let at = 0; at < all.length; at += BOXES_PER_FRAME) {
      if (all.length > BOXES_PER_FRAME) await nextPaint();
      if (signal.aborted) return;
      lines.push(JSON.stringify(boxesOf(all.slice(at, at + BOXES_PER_FRAME), withMembers)));
    }
    boxes = lines.join('\n') || '[]';
  }

  async function show(laidOut: Diagram): Promise<void> {
    diagram = laidOut;
    failure = null;
    await tick();
    if (needsFit) canvas?.frame();
    if (wantedId !== undefined || document.activeElement === root) canvas?.focus(wantedId);
    needsFit = false;
    wantedId = undefined;
  }

  function setScope(id: string): void {
    needsFit ||= id !== scopeId;
    scopeId = id;
  }

  async function pickScope(): Promise<void> {
    const lineages = sortedByName(index?.types ?? []).map(({ id, name }) => ({ id, label: name }));
    const items = [{ id: '', label: 'All classes' }, ...lineages];
    const chosen = await pick({
      label: 'Classes shown',
      placeholder: 'Show the lineage of…',
      items,
    });
    if (chosen) setScope(chosen.id);
  }

  function setMembers(areWanted: boolean): void {
    wantsMembers = areWanted;
    needsFit = true;
  }

  async function exportDiagram(): Promise<void> {
    if (canvas) await exportText('Export Class Diagram', 'classes.svg', canvas.toSvg());
  }
</script>

<div bind:this={root} tabindex="-1" data-autofocus>
  {#if types?.length === 0}
    <EmptyState text="The project has no classes yet. They appear here with what they inherit.">
      <Button onclick={() => newClass()}>New Class…</Button>
    </EmptyState>
  {:else}
    <PaneBar>
      {#if (index?.types.length ?? 0) > MOST_OPTIONS}
        <Button onclick={pickScope}>{scope ? `Lineage of ${scope.name}` : 'All classes'}…</Button>
      {:else}
        <select aria-label="Classes shown" bind:value={() => scope?.id ?? '', setScope}>
          <option value="">All classes</option>
          {#each sortedByName(index?.types ?? []) as { id, name } (id)}
            <option value={id}>Lineage of {name}</option>
          {/each}
        </select>
      {/if}
      <label>
        <input type="checkbox" bind:checked={() => showsMembers, setMembers} />
        Members
      </label>
      <span class="legend muted"><i></i> extends <i class="dashed"></i> does</span>
      {#snippet actions()}
        <IconButton
          icon={ZoomOut}
          label="Zoom out"
          disabled={!canvas}
          onclick={() => canvas?.zoom(-1)}
        />
        <IconButton
          icon={ZoomIn}
          label="Zoom in"
          disabled={!canvas}
          onclick={() => canvas?.zoom(1)}
        />
        <IconButton
          icon={Scan}
          label="Fit to view"
          disabled={!canvas}
          onclick={() => canvas?.fit()}
        />
        <Button variant="quiet" icon={Download} disabled={!canvas} onclick={exportDiagram}>
          Export as SVG
        </Button>
      {/snippet}
    </PaneBar>
    {#if failure !== null || !diagram?.boxes.length}
      <EmptyState text={failure ?? outline.failure ?? 'Laying out the classes…'} />
    {:else}
      <DiagramCanvas bind:this={canvas} {diagram} />
    {/if}
  {/if}
</div>

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    outline: none;
  }

  label,
  .legend {
    display: flex;
    align-items: center;
    gap: 5px;
  }

  select {
    max-width: 150px;
    margin-right: 4px;
  }

  .legend {
    overflow: hidden;
    font-size: 12px;
  }

  i {
    width: 22px;
    margin-left: 10px;
    border-top: 1.5px solid;
  }

  .dashed {
    border-top-style: dashed;
  }
</style>
