<!-- @component One row, in the very text that the saved report has. -->
<script lang="ts">
  import type { ReportRow } from '../../shared/language/lexer-report';

  const { row }: { row: ReportRow } = $props();

  /** The line number, the code or the category: what a reader runs down the list by. */
  const label = $derived(row.kind === 'heading' ? '' : (/^\s*\S+/.exec(row.text)?.[0] ?? ''));
</script>

<span class={row.kind} title={row.text.trim()}>
  <span class="label">{label}</span>{row.text.slice(label.length)}
</span>

<style>
  span {
    overflow: hidden;
    font: var(--size-code-pane) var(--font-code);
    font-variant-ligatures: none;
    text-overflow: ellipsis;
    white-space: pre;
  }

  .label {
    font-weight: inherit;
  }

  .heading {
    font-weight: 650;
  }

  .line {
    color: var(--text-muted);
  }

  .token .label,
  .count .label {
    color: var(--accent);
  }

  .error {
    color: var(--error);
  }
</style>
