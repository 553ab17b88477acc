/** What evaluating some code may change, as far as its own module shows. */
import { BUILT_IN_TYPES } from '../library/built-ins';
import { targetsOf } from '../resolver/symbols/assigned-names';
import type { Binding } from '../resolver/symbols/bindings';
import { nameOfStep } from '../resolver/resolve/member-access';
import type { Member } from '../syntax/tree';
import { childrenOf, type Node } from '../syntax/walk';
import type { Analysis } from './analysis';

/** A variable or an own field by its binding; any other field, or an item, by how it is written. */
export type Storage = Binding | string;

export interface Changes {
  readonly assigned: Set<Storage>;
  /** Those that keep their container, but whose items change. */
  readonly altered: Set<Storage>;
  readonly called: Set<Node>;
}

/** The built-in methods that change which items a container has, or their order. */
const ALTERING_METHODS = new Set(
  Object.values(BUILT_IN_TYPES)
    .flatMap(({ members }) => members.all)
    .filter(({ effect }) => effect === 'mutates' || effect === 'resizes')
    .map(({ name }) => name),
);

/** No more functions are followed from one expression, which keeps the cost of a module linear. */
const MOST_CALLS = 20;

export class Effects {
  private readonly known = new Map<Node, Changes>();

  constructor(private readonly analysis: Analysis) {}

  /** Of a `:`, only so many steps may count. */
  storageOf(node: Node, stepCount = Infinity): Storage {
    const { references, module } = this.analysis;
    if (node.kind === 'name') return references.get(node) ?? node.text;
    if (node.kind !== 'member') return module.source.slice(node).replace(/\s+/g, ' ');
    const steps = node.steps.slice(0, stepCount).map(nameOfStep);
    if (steps.length === 0) return this.storageOf(node.object);
    const own = steps.length === 1 ? references.get(steps[0]) : undefined;
    return own ?? [module.source.slice(node.object), ...steps.map(({ text }) => text)].join(' ');
  }

  /** With those of the functions that it calls. */
  changesOf(expression: Node): Changes {
    const changes = this.directChangesOf(expression);
    // A call has locals of its own, even a recursive one.
    const isShared = (each: Storage): boolean => typeof each !== 'string' && each.kind !== 'local';
    for (const callee of changes.called) {
      const own = this.known.get(callee) ?? this.directChangesOf(callee);
      this.known.set(callee, own);
      for (const each of own.assigned) if (isShared(each)) changes.assigned.add(each);
      for (const each of own.altered) if (isShared(each)) changes.altered.add(each);
      for (const each of own.called) if (changes.called.size < MOST_CALLS) changes.called.add(each);
    }
    return changes;
  }

  private directChangesOf(root: Node): Changes {
    const changes: Changes = { assigned: new Set(), altered: new Set(), called: new Set() };
    const nodes = [root];
    for (const node of nodes) {
      if (node.kind === 'lambda') continue;
      if (node.kind === 'call') this.noteCall(node.callee, changes);
      if (node.kind === 'member') this.noteSteps(node, changes);
      if (node.kind === 'assignment') {
        for (const target of targetsOf(node)) changes.assigned.add(this.storageOf(target));
      }
      for (const child of childrenOf(node)) nodes.push(child);
    }
    return changes;
  }

  private noteSteps(node: Member, changes: Changes): void {
    for (const [at, step] of node.steps.entries()) {
      if (step.kind === 'name') continue;
      this.noteCall(step.name, changes);
      if (ALTERING_METHODS.has(step.name.text)) changes.altered.add(this.storageOf(node, at));
    }
  }

  private noteCall(name: Node, changes: Changes): void {
    const callee = this.storageOf(name);
    if (typeof callee === 'string') return;
    if (callee.kind === 'library' && callee.name === 'input') changes.altered.add(callee);
    const isCode = callee.kind === 'function' || callee.kind === 'method';
    if (isCode && callee.module === this.analysis.module) changes.called.add(callee.node);
  }
}
