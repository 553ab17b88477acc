<!-- @component A letter at the end of a row, for how a file has changed. A folder gets a dot. -->
<script lang="ts">
  import type { ChangeKind } from '../../shared/protocol/changes';

  const LETTERS = { added: 'A', modified: 'M', deleted: 'D', conflicted: '!' };

  const { kind, isFolder = false }: { kind: ChangeKind | null; isFolder?: boolean } = $props();
</script>

{#if kind}
  <span
    aria-hidden="true"
    title={kind}
    data-change={kind}
    data-mark={isFolder ? '•' : LETTERS[kind]}
  ></span>
{/if}

<style>
  span {
    flex: none;
    width: 14px;
    margin-left: auto;
    color: var(--error);
    font-size: var(--size-small);
    font-weight: 600;
    text-align: center;
  }

  span::after {
    content: attr(data-mark);
  }

  [data-change='added'] {
    color: var(--success);
  }

  [data-change='modified'] {
    color: var(--warning);
  }
</style>
