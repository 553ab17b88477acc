<script lang="ts">
  import { languageOf } from '../../shared/registry/languages';
  import { runCommand } from '../workbench/commands';
  import { documents } from './documents.svelte';
  import { encodingName, lineEndName } from './formats';
  import { positionAt } from './places';
</script>

{#if documents.active}
  {@const { doc, state, format, path } = documents.active}
  {@const { line, column } = positionAt(doc, state.selection.main.head)}
  <button type="button" title="Go to line" onclick={() => runCommand('go.line')}>
    Ln {line}, Col {column}
  </button>
  <button type="button" title="Change encoding" onclick={() => runCommand('file.encoding')}>
    {encodingName(format)}
  </button>
  <button type="button" title="Change line ends" onclick={() => runCommand('file.line-ends')}>
    {lineEndName(format)}
  </button>
  <span>{languageOf(path)?.name ?? 'Plain text'}</span>
{/if}
