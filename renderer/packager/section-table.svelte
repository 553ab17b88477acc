<script lang="ts">
  import type { Summary } from '../../shared/joopathon/bytecode/inspect';

  const { summary }: { summary: Summary } = $props();
</script>

<div class="frame">
  <table aria-label="Sections">
    <thead class="muted">
      <tr><th colspan="2">Section</th><th>Stored</th><th>Inflated</th></tr>
    </thead>
    <tbody>
      {#each summary.sections as { name, stored, size } (name)}
        <tr>
          <th scope="row">{name}</th>
          <td class="share"><div style:width="{(100 * stored) / summary.size}%"></div></td>
          <td>{stored}</td>
          <td>{size}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .frame {
    margin-bottom: 4px;
    padding: 0 12px 8px;
    border-bottom: 1px solid var(--border);
  }

  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }

  th,
  td {
    padding: 1px 0 1px 12px;
    font-weight: inherit;
    text-align: right;
  }

  th:first-child {
    padding-left: 0;
    text-align: left;
  }

  .share {
    width: 100%;
  }

  .share div {
    height: 6px;
    border-radius: 3px;
    background: var(--accent);
  }
</style>
