<script lang="ts">
  import { REPORT_NAME, type ImportReport } from '../../shared/protocol/python';
  import { counted } from '../../shared/text/counted';
  import Button from '../widgets/button.svelte';
  import CodeSpans from '../widgets/code-spans.svelte';
  import Dialog from '../widgets/dialog.svelte';
  import type { OverlayProps } from '../widgets/overlay';
  import SeverityIcon from '../widgets/severity-icon.svelte';
  import { runCommand } from '../workbench/commands';

  const { report, close }: { report: ImportReport } & OverlayProps<never> = $props();

  const groups = $derived(
    (
      [
        ['error', 'Left to convert by hand'],
        ['warning', 'Where the result may differ'],
      ] as const
    ).map(([severity, title]) => ({
      severity,
      title,
      notes: report.notes.filter((note) => note.severity === severity),
    })),
  );

  function readMore(): void {
    close(null);
    runCommand('help.python');
  }
</script>

<Dialog
  title="Python Imported"
  width={640}
  onsubmit={() => close(null)}
  oncancel={() => close(null)}
>
  <p>
    {#if report.errorCount === 0}
      Converted {counted(report.moduleCount, 'module')}, with nothing left to do by hand.
    {:else}
      Converted {counted(report.moduleCount, 'module')}, with {counted(report.errorCount, 'place')} left
      to do by hand. Each stays as a comment, beside a statement that raises
      <code>NotImplementedError</code>.
    {/if}
    {#if !report.hasEntry}
      The project has no entry, since there is no <code>main.py</code> or <code>__main__.py</code>.
    {/if}
  </p>
  {#if report.notes.length > 0}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="notes selectable" role="region" aria-label="Notes" tabindex="0">
      {#each groups.filter(({ notes }) => notes.length > 0) as { severity, title, notes } (severity)}
        <h3 class="section-title">{title}</h3>
        {#each notes as note (note)}
          <div class="note">
            <SeverityIcon {severity} />
            <div>
              <p><CodeSpans text={note.message} /></p>
              <p class="place muted truncate">{note.place}: {note.lineText}</p>
              {#if note.hint}<p class="muted"><CodeSpans text={note.hint} /></p>{/if}
            </div>
          </div>
        {/each}
      {/each}
    </div>
    <p class="muted">The project's <code>{REPORT_NAME}</code> has the whole list.</p>
  {/if}
  {#snippet buttons()}
    <Button type="submit" variant="primary" data-autofocus>Done</Button>
    <Button onclick={readMore}>Read “Coming from Python”</Button>
  {/snippet}
</Dialog>

<style>
  .notes {
    display: grid;
    gap: 10px;
    max-height: 50vh;
    overflow: auto;
  }

  .note {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 8px;
  }

  .note :global(svg) {
    margin-top: 2px;
  }

  .place {
    margin: 2px 0;
    font: var(--size-code-pane) var(--font-code);
  }
</style>
