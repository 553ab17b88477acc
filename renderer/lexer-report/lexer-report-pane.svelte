<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import { onDestroy, untrack } from 'svelte';
  import { languageOf } from '../../shared/registry/languages';
  import { stemOf } from '../../shared/project/paths';
  import { isDocument, tabs } from '../editor/tabs.svelte';
  import { TextWorker, type Failure } from '../editor/text-worker';
  import { codeRowHeight } from '../settings/settings';
  import EmptyState from '../widgets/empty-state.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import List from '../widgets/list.svelte';
  import { reportError } from '../widgets/notices.svelte';
  import PaneBar from '../widgets/pane-bar.svelte';
  import { rowNumbers } from '../widgets/rows';
  import Segmented from '../widgets/segmented.svelte';
  import { copyText, exportText } from '../workbench/system';
  import { rowAt, rowAtOffset, rowCount, wholeText } from './packed-report';
  import { reportForm } from './report-form';
  import ReportLine from './report-line.svelte';
  import type { ReportReply, ReportSubject } from './report-thread';

  const FORMS = [
    { value: 'summary', label: 'Summary' },
    { value: 'detail', label: 'Detail' },
  ] as const;

  let latest = $state.raw<(ReportSubject & (ReportReply | Failure)) | null>(null);
  const reporter = new TextWorker<ReportSubject, ReportReply>(
    new Worker(new URL('./report-thread.ts', import.meta.url), { type: 'module' }),
    (result) => (latest = result),
  );
  onDestroy(() => reporter.dispose());

  const subject = $derived(
    isDocument(tabs.active) && languageOf(tabs.active.path) ? tabs.active : null,
  );
  const result = $derived(latest?.path === subject?.path ? latest : null);
  const shown = $derived(result && 'report' in result ? result : null);
  /** While it is behind the text, a report's offsets are no guide to it. */
  const isCurrent = $derived(shown?.doc === subject?.doc && shown?.form === reportForm.value);
  const count = $derived(shown ? rowCount(shown.report) : 0);
  /** The list holds only numbers: a row is unpacked when it comes into view. */
  const indexes = $derived(rowNumbers(count));
  let selected = $state(-1);
  const selectedRow = $derived(
    shown && selected >= 0 && selected < count ? rowAt(shown.report, selected) : null,
  );

  $effect(() => {
    if (subject) reporter.request({ path: subject.path, doc: subject.doc, form: reportForm.value });
  });

  $effect(() => {
    if (!subject || !shown || !isCurrent) return;
    const { from, to } = subject.state.selection.main;
    // A line and its first token start alike, so a row that is the selection stays as it is.
    const span = untrack(() => selectedRow?.span);
    if (span?.start !== from || span.end !== to) selected = rowAtOffset(shown.report, from);
  });

  function selectInEditor(index: number): void {
    const span = shown && rowAt(shown.report, index).span;
    if (span) subject?.reveal(span);
  }

  function copy(): void {
    if (shown) copyText(wholeText(shown.report)).catch(reportError);
  }

  function save(): void {
    if (!shown) return;
    const name = `${stemOf(shown.path)}.${shown.form}.txt`;
    exportText('Save lexer report', name, wholeText(shown.report)).catch(reportError);
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.key === 'Enter' && selected >= 0) subject?.view.focus();
  }
</script>

<PaneBar>
  <Segmented label="Report form" options={FORMS} bind:value={reportForm.value} />
  {#snippet actions()}
    <IconButton icon={Copy} label="Copy report" disabled={count === 0} onclick={copy} />
    <IconButton icon={Download} label="Save report as text" disabled={count === 0} onclick={save} />
  {/snippet}
</PaneBar>

{#if !subject}
  <EmptyState text="Open a source file to see the tokens that it is made of." />
{:else if result && 'failure' in result}
  <EmptyState text="This file has no report: {result.failure}." />
{:else if !shown}
  <EmptyState text="Scanning…" />
{:else if count === 0}
  <EmptyState text="Tokens are counted here as you type." />
{:else}
  {@const { report } = shown}
  <List
    label="Report rows"
    items={indexes}
    rowHeight={codeRowHeight(20)}
    bind:selected
    onselect={selectInEditor}
    onkeydown={handleKey}
  >
    {#snippet row(index)}
      <ReportLine row={rowAt(report, index)} />
    {/snippet}
  </List>
  {#if selectedRow?.kind === 'error'}
    <p class="selectable">{selectedRow.text.trim()}</p>
  {/if}
{/if}

<style>
  /* An error's advice is longer than its row has room for. */
  p {
    max-height: 30%;
    padding: 8px 12px;
    overflow: auto;
    overflow-wrap: anywhere;
    border-top: 1px solid var(--border);
    background: var(--error-surface);
  }
</style>
