<!-- @component One stack, growing upwards, with what the last move popped left as an outline. -->
<script lang="ts">
  import type { StackDiff, StackEntry } from '../../shared/tools/debugger/snapshot';

  const { stack }: { stack: StackDiff } = $props();
  const titleId = $props.id();

  const rows = $derived(
    stack.entries
      .map((entry, at) => ({ entry, at, isPushed: at >= stack.entries.length - stack.pushed }))
      .toReversed(),
  );
  /** After a long move the outline would only be clutter. */
  const popped = $derived(stack.pushed > 1 ? '' : stack.popped.map(({ text }) => text).join(' '));

  function showTop(well: HTMLElement): void {
    void stack;
    well.scrollTop = 0;
  }

  function titleOf({ text, role }: StackEntry): string {
    if (role === 'mark') return "A mark: a list's operands begin here";
    return role === 'frame' ? `A frame: ${text}` : text;
  }
</script>

<div class="column">
  <h3 id={titleId}>{stack.name}</h3>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="well code" role="group" aria-labelledby={titleId} tabindex="0" {@attach showTop}>
    <div class="pile">
      {#if popped !== ''}
        <div
          class="entry popped truncate"
          role="img"
          aria-label="Popped {popped}"
          title="Popped {popped}"
          data-text={popped}
        ></div>
      {/if}
      <ol>
        {#each rows as { entry, at, isPushed } (stack.hidden + at)}
          <li class="entry {entry.role ?? 'value'}" class:pushed={isPushed} title={titleOf(entry)}>
            <span class="truncate">{entry.text}</span>
          </li>
        {/each}
      </ol>
      {#if stack.hidden > 0}<p class="muted">{stack.hidden.toLocaleString('en')} more</p>{/if}
      {#if stack.entries.length === 0}<p class="muted">empty</p>{/if}
    </div>
  </div>
</div>

<style>
  .column {
    display: flex;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
    min-height: 0;
  }

  h3 {
    font-size: 12px;
    font-weight: 600;
    text-align: center;
  }

  .well {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    padding: 2px 3px 3px;
    overflow: hidden auto;
    border: 1px solid var(--border);
    border-bottom: 2px solid var(--border-strong);
    border-radius: var(--radius) var(--radius) 8px 8px;
    background: var(--surface);
  }

  .well::-webkit-scrollbar {
    width: 4px;
  }

  .well::-webkit-scrollbar-thumb {
    border: none;
  }

  .pile {
    margin-top: auto;
  }

  ol {
    margin: 0;
    padding: 0;
  }

  p {
    font: var(--size-small) / 18px var(--font-ui);
    text-align: center;
  }

  .entry {
    display: flex;
    align-items: center;
    justify-content: center;
    margin-top: 1px;
    padding: 0 4px;
    border: 1px solid transparent;
    border-radius: 4px;
    line-height: 1.25;
  }

  .value {
    background: var(--surface-selected-idle);
  }

  .operator {
    background: color-mix(in srgb, var(--syntax-operator) 10%, transparent);
    color: var(--syntax-operator);
    font-weight: 600;
  }

  .control,
  .mark {
    border-color: var(--border);
    color: var(--text-muted);
    line-height: 1.1;
  }

  .frame {
    gap: 3px;
    padding: 0;
    color: var(--syntax-function);
    font-size: var(--size-small);
    font-weight: 600;
    line-height: 1.2;
  }

  .frame::before,
  .frame::after {
    flex: 1 0 0;
    border-top: 1px solid;
    opacity: 0.55;
    content: '';
  }

  .pushed {
    border-color: var(--accent);
    background: var(--surface-selected);
    color: var(--accent);
    font-weight: 600;
    animation: drop 140ms ease-out;
  }

  .popped {
    display: block;
    border: 1px dashed var(--border-strong);
    color: var(--text-muted);
    text-align: center;
  }

  .popped::before {
    content: '↑ ' attr(data-text);
  }

  @keyframes drop {
    from {
      translate: 0 -8px;
    }
  }
</style>
