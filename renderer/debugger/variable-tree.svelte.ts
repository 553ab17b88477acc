import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { SvelteSet } from 'svelte/reactivity';
import type { IdentifiedVariable } from '../../shared/protocol/debug';
import { messageOf } from '../widgets/notices.svelte';
import type { LoadedScope, PauseState } from './pause-state';
import type { DebugSession } from './session.svelte';
import { childKey, type ValueId } from './value-changes';

const PAGE = 100;
export const WATCHES = 'Watches';

interface NodeData {
  readonly kind: 'scope' | 'variable' | 'watch' | 'failed-watch' | 'range';
  readonly key: string;
  readonly name: string;
  readonly value?: string;
  readonly type?: string;
  readonly access?: string;
  readonly isChanged?: boolean;
  /** The reference of what holds it. */
  readonly parent?: number;
  readonly canBeSet?: boolean;
  /** Its children are `count` of this reference's, from `start`. */
  readonly reference?: number;
  readonly start?: number;
  readonly count?: number;
}

export class VariableNode {
  children = $state.raw<readonly VariableNode[] | null>(null);

  constructor(readonly data: NodeData) {}
}

/** The keys of the open branches. They stay open from one pause and one run to the next. */
export const openKeys = new SvelteSet<string>([WATCHES]);
const knownScopes = new SvelteSet<string>();

/** Builds the tree of one pause. Only what is open is fetched. */
export class VariableTree {
  constructor(
    private readonly session: DebugSession,
    private readonly paused: PauseState,
  ) {}

  async roots(watches: readonly string[]): Promise<VariableNode[]> {
    const roots = withoutRepeats(this.paused.scopes).map((scope) => this.scopeNode(scope));
    if (watches.length > 0) {
      const group = new VariableNode({ kind: 'scope', key: WATCHES, name: WATCHES });
      group.children = await Promise.all(watches.map((watch) => this.watchNode(watch)));
      roots.unshift(group);
    }
    await Promise.all(roots.map((root) => this.fill(root)));
    return roots;
  }

  /** Fetches what a node shows if it is open. */
  async fill(node: VariableNode): Promise<void> {
    if (!openKeys.has(node.data.key)) return;
    const children = node.children ?? (await this.childrenOf(node.data));
    await Promise.all(children.map((child) => this.fill(child)));
    node.children = children;
  }

  private scopeNode(scope: LoadedScope): VariableNode {
    const { name, variablesReference: reference, variables } = scope;
    if (!knownScopes.has(name) && !scope.expensive) openKeys.add(name);
    knownScopes.add(name);
    const data = { kind: 'scope', key: name, name, reference, count: countOf(scope) } as const;
    const node = new VariableNode(data);
    node.children = variables && variables.map((variable) => this.variableNode(data, variable));
    return node;
  }

  private async watchNode(expression: string): Promise<VariableNode> {
    const { session, paused } = this;
    const head = { key: childKey(WATCHES, expression), name: expression };
    try {
      const frameId = paused.frame?.id;
      const found = await session.client.request('evaluate', {
        expression,
        frameId,
        context: 'watch',
      });
      return new VariableNode({
        ...head,
        kind: 'watch',
        ...this.dataOf({ key: head.key, isWatch: true }, found.result, found),
      });
    } catch (error) {
      return new VariableNode({ ...head, kind: 'failed-watch', value: messageOf(error) });
    }
  }

  private variableNode(parent: NodeData, variable: IdentifiedVariable): VariableNode {
    const { name, value, cell, presentationHint } = variable;
    const key = childKey(parent.key, name);
    return new VariableNode({
      kind: 'variable',
      key,
      name,
      access: presentationHint?.visibility,
      parent: parent.reference,
      canBeSet: !presentationHint?.attributes?.includes('readOnly'),
      ...this.dataOf({ key, cell }, value, variable),
    });
  }

  private dataOf(
    id: ValueId,
    value: string,
    found: Pick<Dap.Variable, 'type' | 'variablesReference'> & Counts,
  ): Partial<NodeData> {
    const isChanged = this.session.changes.note(this.paused, id, value);
    const { type, variablesReference: reference } = found;
    return { value, type, isChanged, reference, count: countOf(found) };
  }

  private async childrenOf(parent: NodeData): Promise<VariableNode[]> {
    const { key, reference, start = 0, count = 0 } = parent;
    if (!reference) return [];
    if (count <= PAGE) {
      const page = { variablesReference: reference, start, count };
      const { variables } = await this.session.client.request('variables', page);
      return variables.map((variable) => this.variableNode(parent, variable));
    }
    let size = PAGE;
    while (size * PAGE < count) size *= PAGE;
    return Array.from({ length: Math.ceil(count / size) }, (_, at) => {
      const range = { start: start + at * size, count: Math.min(size, count - at * size) };
      const name = `${range.start} … ${range.start + range.count - 1}`;
      return new VariableNode({
        kind: 'range',
        key: childKey(key, name),
        name,
        reference,
        ...range,
      });
    });
  }
}

type Counts = Pick<Dap.Variable, 'indexedVariables' | 'namedVariables'>;

function countOf({ indexedVariables = 0, namedVariables = 0 }: Counts): number {
  return indexedVariables + namedVariables;
}

/** Leaves out a first scope that says nothing new, as the locals of a script's top level. */
function withoutRepeats(scopes: readonly LoadedScope[]): readonly LoadedScope[] {
  const [first, ...rest] = scopes;
  const textOf = ({ variables }: LoadedScope): string | undefined =>
    variables?.map(({ name, value }) => `${name} ${value}`).join('\n');
  if (!first?.variables || rest.length === 0) return scopes;
  const text = textOf(first);
  return text === '' || rest.some((scope) => textOf(scope) === text) ? rest : scopes;
}
