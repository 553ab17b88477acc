<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { onDestroy, untrack } from 'svelte';
  import { languageOf } from '../../shared/registry/languages';
  import { counted } from '../../shared/text/counted';
  import { pauseIn, pausePlace } from '../debugger/editor/pause-place';
  import { isDocument, tabs } from '../editor/tabs.svelte';
  import { TextWorker, type Failure } from '../editor/text-worker';
  import EmptyState from '../widgets/empty-state.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import { reportError } from '../widgets/notices.svelte';
  import PaneBar from '../widgets/pane-bar.svelte';
  import { copyText } from '../workbench/system';
  import { nearestLink } from './nearest-link';
  import { PythonText } from './python-text';
  import type { ViewReply, ViewSubject } from './view-thread';

  let latest = $state.raw<(ViewSubject & (ViewReply | Failure)) | null>(null);
  const worker = new TextWorker<ViewSubject, ViewReply>(
    new Worker(new URL('./view-thread.ts', import.meta.url), { type: 'module' }),
    (result) => {
      if ('python' in result) text.show(result.python);
      latest = result;
    },
  );
  const text = new PythonText({
    onMove: showSource,
    onChoose(offset) {
      showSource(offset);
      subject?.view.focus();
    },
  });
  onDestroy(() => {
    worker.dispose();
    text.view.destroy();
  });

  const subject = $derived(
    isDocument(tabs.active) && languageOf(tabs.active.path)?.pythonView ? tabs.active : null,
  );
  const result = $derived(latest?.path === subject?.path ? latest : null);
  const shown = $derived(result && 'python' in result ? result : null);
  /** While the Python is behind the text, its links are no guide to that. */
  const current = $derived(shown?.doc === subject?.doc ? shown : null);
  const selection = $derived(subject?.state.selection.main);

  const beside = $derived.by(() => {
    if (!current || !selection) return null;
    const span = { start: selection.from, end: selection.to };
    return nearestLink(current.links, 'source', current.doc, span)?.python ?? null;
  });
  const pause = $derived.by(() => {
    const paused = current && pauseIn(current.path);
    if (!current || !paused) return null;
    const { span, tone } = pausePlace(current.doc, paused);
    const link = nearestLink(current.links, 'source', current.doc, span);
    return link && { span: link.python, tone };
  });
  const remark = $derived.by(() => {
    if (shown?.errorCount) return `Incomplete: ${counted(shown.errorCount, 'syntax error')}`;
    if (shown?.noTwinCount) return `${counted(shown.noTwinCount, 'form')} with no twin in Python`;
    return 'Read-only. Click to go to the source.';
  });

  $effect(() => {
    if (subject) worker.request({ path: subject.path, doc: subject.doc });
  });
  $effect(() => {
    if (current) text.mark(beside, pause);
  });
  $effect(() => {
    if (beside) text.follow(beside.start);
  });
  $effect(() => {
    if (pause) text.follow(pause.span.start);
  });

  /** A form on one line is selected. For a longer one, the cursor goes to its start. */
  function showSource(offset: number): void {
    if (!current) return;
    const { links, doc } = current;
    const link = nearestLink(links, 'python', text.view.state.doc, { start: offset, end: offset });
    if (link === null) return;
    const { start, end } = link.source;
    subject?.reveal({ start, end: end <= doc.lineAt(start).to ? end : start });
  }

  function attach(parent: HTMLElement): void {
    untrack(() => parent.append(text.view.dom));
  }
</script>

{#if !subject}
  <EmptyState text="Open a Joopathon file to read it as Python." />
{:else if result && 'failure' in result}
  <EmptyState text="This file cannot be shown as Python: {result.failure}." />
{:else}
  <PaneBar>
    <span class="muted truncate">{remark}</span>
    {#snippet actions()}
      <IconButton
        icon={Copy}
        label="Copy as Python"
        disabled={!shown?.python}
        onclick={() => copyText(shown?.python ?? '').catch(reportError)}
      />
    {/snippet}
  </PaneBar>
  <div class:stale={!shown} {@attach attach}></div>
{/if}

<style>
  div {
    flex: 1;
    min-height: 0;
  }

  /* It still holds another file's text, but must be able to take the focus. */
  .stale {
    opacity: 0;
  }
</style>
