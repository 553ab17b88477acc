<script lang="ts">
  import Bug from '@lucide/svelte/icons/bug';
  import Play from '@lucide/svelte/icons/play';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { onMount } from 'svelte';
  import { summarize } from '../../shared/tools/testing/summary';
  import { failureDetails } from '../run/failure-report';
  import Button from '../widgets/button.svelte';
  import EmptyState from '../widgets/empty-state.svelte';
  import IconButton from '../widgets/icon-button.svelte';
  import { showContextMenu } from '../widgets/menu';
  import PaneBar from '../widgets/pane-bar.svelte';
  import Tree from '../widgets/tree.svelte';
  import { runCommand } from '../workbench/commands';
  import { workspace } from '../workbench/workspace.svelte';
  import CoverageSummary from './coverage-summary.svelte';
  import { testList } from './test-list.svelte';
  import { debug, failureOf, nodeOf, reveal, SHAPE, stateOf, type TestNode } from './test-nodes';
  import { keyOf, results } from './test-results.svelte';
  import VerdictIcon from './verdict-icon.svelte';

  const SAMPLE = 'defun (test-sum) do (\n  assert (== (+ 1 2) 3);\n);';

  let selected = $state<string | null>(null);

  const roots = $derived(testList.files?.map(nodeOf) ?? []);
  const tests = $derived(roots.flatMap(({ children }) => children));
  const chosen = $derived([...roots, ...tests].find((node) => keyOf(node) === selected));
  const failure = $derived(chosen && failureOf(chosen));
  const summary = $derived.by(() => {
    const states = tests.map(stateOf);
    const counts = (['passed', 'failed', 'running', 'stopped', 'not run'] as const).map(
      (state) => [state, states.filter((it) => it === state).length] as const,
    );
    return summarize(Object.fromEntries(counts), roots.filter(failureOf).length);
  });

  onMount(() => (workspace.root === null ? undefined : testList.watch()));

  function act(event: MouseEvent, action: () => unknown): unknown {
    event.stopPropagation();
    return action();
  }

  function showMenu(node: TestNode | null, event: MouseEvent): void {
    if (node === null) return;
    void showContextMenu(event, [
      [
        { label: 'Run', run: () => results.run([node]) },
        { label: 'Debug', run: () => debug(node) },
      ],
      [{ label: 'Run with Coverage', run: () => results.run([node], true) }],
    ]);
  }
</script>

{#if workspace.root === null}
  <EmptyState text="Open a project to see its tests here." />
{:else if testList.files === null}
  <EmptyState text="Looking for tests…" />
{:else if roots.length === 0}
  <EmptyState text="A function whose name starts with test- is a test, and is listed here.">
    <pre class="selectable">{SAMPLE}</pre>
  </EmptyState>
{:else}
  <PaneBar>
    <Button icon={Play} aria-label="Run all tests" onclick={() => results.run(null)}>
      Run all
    </Button>
    {#snippet actions()}
      <IconButton
        icon={RotateCcw}
        label="Run failed tests"
        disabled={results.failed.length === 0}
        onclick={() => runCommand('tests.run-failed')}
      />
      <IconButton
        icon={ShieldCheck}
        label="Run all tests with coverage"
        onclick={() => results.run(null, true)}
      />
    {/snippet}
  </PaneBar>
  <p class="summary muted">{summary}</p>
  <Tree
    label="Tests"
    {roots}
    shape={SHAPE}
    startOpen
    toggleOnClick={false}
    bind:selected
    attributes={(node) => ({ 'aria-label': `${SHAPE.text(node)}, ${stateOf(node)}` })}
    onactivate={(node, event) => reveal(node, event instanceof KeyboardEvent && event.key !== ' ')}
    onmenu={showMenu}
  >
    {#snippet row(node)}
      {@const text = SHAPE.text(node)}
      <VerdictIcon state={stateOf(node)} />
      <span class="truncate" class:file={node.name === undefined} title={text}>{text}</span>
      <span class="actions">
        <IconButton
          icon={Play}
          label="Run {text}"
          onclick={(event) => act(event, () => results.run([node]))}
        />
        <IconButton
          icon={Bug}
          label="Debug {text}"
          onclick={(event) => act(event, () => debug(node))}
        />
      </span>
    {/snippet}
  </Tree>
  {#if chosen && failure}
    <section class="failure" aria-label="Failure">
      <p class="code selectable">{failureDetails(failure)}</p>
      <Button onclick={() => reveal(chosen, true)}>Go to failure</Button>
    </section>
  {/if}
  {#if results.coverage.length > 0}<CoverageSummary />{/if}
{/if}

<style>
  pre {
    margin: 0;
    font-size: 12px;
  }

  .summary {
    padding: 2px 12px 6px;
    font-size: 12px;
  }

  .file {
    font-weight: 500;
  }

  .actions {
    --control-height: 22px;

    display: none;
    margin: 0 -6px 0 auto;
  }

  :global([role='treeitem']:is(:hover, [aria-selected='true'])) .actions {
    display: flex;
  }

  .failure {
    padding: 8px 12px 10px;
    border-top: 1px solid var(--border);
    background: var(--error-surface);
  }

  .failure p {
    display: -webkit-box;
    margin-bottom: 8px;
    overflow: hidden;
    color: var(--error);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 14;
    line-clamp: 14;
  }
</style>
