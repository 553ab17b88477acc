/** The rows of the Tests tree, and what can be done with one. */
import type { RunFailure } from '../../shared/protocol/run';
import type { TestFile } from '../../shared/tools/testing/find-tests';
import type { Span } from '../../shared/text/source';
import { startDebugging } from '../debugger/start';
import { documents } from '../editor/documents.svelte';
import type { TreeShape } from '../widgets/tree-rows';
import { workspace } from '../workbench/workspace.svelte';
import { keyOf, results, type TestId, type Verdict } from './test-results.svelte';

export interface TestNode extends TestId {
  readonly span?: Span;
  readonly children: readonly TestNode[];
}

export type TestState = Verdict['state'] | 'not run';

/** A file is in the first of these states that any of its tests is in. */
const MOST_TELLING: readonly TestState[] = ['running', 'failed', 'stopped', 'not run', 'passed'];

export const SHAPE: TreeShape<TestNode> = {
  key: keyOf,
  text: ({ path, name }) => name ?? workspace.shorten(path),
  isBranch: ({ children }) => children.length > 0,
  children: ({ children }) => children,
};

export function nodeOf({ path, tests }: TestFile): TestNode {
  return { path, children: tests.map((test) => ({ ...test, path, children: [] })) };
}

export function stateOf(node: TestNode): TestState {
  const own = results.verdictOf(node)?.state;
  if (own) return own;
  const states = new Set(node.children.map(stateOf));
  return MOST_TELLING.find((state) => states.has(state)) ?? 'not run';
}

export function failureOf(node: TestNode): RunFailure | null {
  const verdict = results.verdictOf(node);
  return verdict?.state === 'failed' ? verdict.failure : null;
}

/** The tests of a file run one after another. */
export function debug({ path, name, children }: TestNode): Promise<void> {
  return startDebugging({ path, functions: name ? [name] : children.map((test) => test.name!) });
}

/** Goes to where it failed, or else to where it is written. */
export function reveal(node: TestNode, focus: boolean): void {
  const verdict = results.verdictOf(node);
  const link = verdict?.state === 'failed' ? verdict.link : null;
  void (link?.open?.(focus) ?? documents.open(node.path, { at: node.span, focus }));
}
