<script lang="ts">
  import { codeRowHeight } from '../settings/settings';
  import { showContextMenu, type MenuItem } from '../widgets/menu';
  import { reportError } from '../widgets/notices.svelte';
  import Tree from '../widgets/tree.svelte';
  import type { TreeShape } from '../widgets/tree-rows';
  import { untrack } from 'svelte';
  import type { PauseState } from './pause-state';
  import { watches } from './preferences';
  import type { DebugSession } from './session.svelte';
  import { copyValue, setValue, watchChanges } from './variable-actions';
  import { openKeys, VariableTree, type VariableNode } from './variable-tree.svelte';

  const { session, paused }: { session: DebugSession; paused: PauseState } = $props();

  const tree = $derived(new VariableTree(session, paused));
  let roots = $state.raw<readonly VariableNode[]>([]);

  const shape: TreeShape<VariableNode> = {
    key: ({ data }) => data.key,
    text: ({ data }) => data.name,
    isBranch: ({ data }) => data.kind === 'scope' || Boolean(data.reference),
    children: ({ children }) => children ?? [],
  };

  $effect(() => {
    const [current, expressions] = [tree, watches.value];
    let isLatest = true;
    // A program that has moved on refuses, and its next pause brings a new tree.
    untrack(() => current.roots(expressions)).then(
      (loaded) => isLatest && (roots = loaded),
      () => undefined,
    );
    return () => (isLatest = false);
  });

  function isWatch({ data: { kind } }: VariableNode): boolean {
    return kind === 'watch' || kind === 'failed-watch';
  }

  function removeWatch({ data: { name } }: VariableNode): void {
    watches.value = watches.value.filter((watch) => watch !== name);
  }

  function menuOf(node: VariableNode): MenuItem[] {
    const copy = { label: 'Copy Value', run: () => copyValue(session, node) };
    if (isWatch(node))
      return [{ label: 'Remove Watch', keys: 'Delete', run: () => removeWatch(node) }, copy];
    const enabled = node.data.canBeSet;
    return [
      { label: 'Set Value…', keys: 'F2', enabled, run: () => setValue(session, node) },
      { label: 'Pause When It Changes', enabled, run: () => watchChanges(session, node) },
      copy,
    ];
  }

  function handleKey(event: KeyboardEvent, node: VariableNode | null): void {
    if (node && event.key === 'F2') setValue(session, node).catch(reportError);
    else if (node && event.key === 'Delete' && isWatch(node)) removeWatch(node);
    else return;
    event.preventDefault();
  }

  function activate(node: VariableNode, event: MouseEvent | KeyboardEvent): void {
    const isDeliberate = event instanceof KeyboardEvent || event.detail === 2;
    if (isDeliberate && !shape.isBranch(node)) setValue(session, node).catch(reportError);
  }
</script>

<Tree
  label="Variables"
  {roots}
  {shape}
  rowHeight={codeRowHeight(20)}
  toggled={openKeys}
  attributes={({ data: { type, value } }) => ({ title: type && `${value}\n${type}` })}
  ontoggle={(node) => tree.fill(node).catch(() => undefined)}
  onactivate={activate}
  onkeydown={handleKey}
  onmenu={(node, event) => node?.data.value !== undefined && showContextMenu(event, [menuOf(node)])}
>
  {#snippet row({ data: { kind, name, value, access, isChanged }, children })}
    {#if kind === 'scope'}
      <span class="scope">{name}</span>
      {#if children?.length === 0}<span class="muted">none</span>{/if}
    {:else}
      <span class="code name truncate" class:muted={kind === 'range'}>{name}</span>
      {#if value !== undefined}
        <span
          class="truncate value"
          class:code={kind !== 'failed-watch'}
          class:muted={kind === 'failed-watch'}
          class:changed={isChanged}
        >
          {value}
        </span>
      {/if}
      {#if isChanged}<span class="visually-hidden">changed</span>{/if}
      {#if access}<span class="access">{access}</span>{/if}
    {/if}
  {/snippet}
</Tree>

<style>
  .scope {
    font-size: 12px;
    font-weight: 600;
  }

  .name {
    flex: none;
    max-width: 55%;
  }

  .name:not(.muted) {
    color: var(--syntax-function);
  }

  .value {
    padding: 0 4px;
    border-radius: 4px;
  }

  .changed {
    background: var(--warning-surface);
    color: var(--warning);
    font-weight: 600;
  }

  .access {
    margin-left: auto;
    color: var(--text-muted);
    font-size: 11px;
  }
</style>
