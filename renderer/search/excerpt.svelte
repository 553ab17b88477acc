<!-- @component A match within its line, and optionally what would replace it. -->
<script lang="ts">
  import type { Match } from '../../shared/tools/search/matches';

  interface Props {
    match: Match;
    /** How many characters to show before the match, where the list is narrow. */
    lead?: number;
    showsReplacement?: boolean;
  }

  const MOST_SHOWN = 200;

  const { match, lead = Infinity, showsReplacement = false }: Props = $props();

  const before = $derived([...match.before]);
  const start = $derived(before.length > lead ? `…${before.slice(-lead).join('')}` : match.before);

  function onOneLine(text = ''): string {
    return text.slice(0, MOST_SHOWN).replaceAll('\n', '↵');
  }
</script>

<span class="code truncate">
  {start}{#if showsReplacement}<del>{onOneLine(match.text)}</del><ins>
      {onOneLine(match.replacement)}
    </ins>{:else}<mark>{onOneLine(match.text)}</mark>{/if}{match.after}
</span>

<style>
  span {
    font-size: 12px;
    white-space: pre;
  }

  mark {
    border-radius: 2px;
    background: var(--editor-match);
    color: inherit;
  }

  del {
    background: var(--error-surface);
    color: var(--error);
  }

  ins {
    background: var(--success-surface);
    color: var(--success);
    text-decoration: none;
  }
</style>
