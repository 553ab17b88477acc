import type { Span } from '../../text/source';
import type { Scope } from '../resolver/symbols/scope';
import { nameOfStep } from '../resolver/resolve/member-access';
import type { Arguments, Expression, Path } from '../syntax/tree';
import type { Analysis, Visited } from './analysis';

export type Fault = 'TypeError' | 'AttributeError';

/** The managers that are known to swallow nothing. */
const HARMLESS_MANAGERS = ['open', 'captured-output', 'given-input', 'temporary-folder'];

/** Where a module provokes one sort of fault on purpose, which then deserves no warning. */
export class ExpectedFaults {
  /** The stretches of code around which the fault is caught, in order, and none within another. */
  private readonly guarded: Span[] = [];
  /** The functions and methods that those stretches name, or that are handed about as values. */
  private readonly provokers = new Set<string>();
  /** The arguments of calls that leave the module, where a lambda may be run inside a `try`. */
  private readonly handedOver = new Set<Span>();

  constructor(
    private readonly analysis: Analysis,
    private readonly fault: Fault,
  ) {
    const { statements, calls, members, names, meanings, module } = analysis;
    const stretches = statements.flatMap((each) => this.guardedBy(each));
    const noteCall = (name: string, call: Arguments & Span, mayCatch: boolean): void => {
      if (name === 'raises') stretches.push(call);
      if (mayCatch) for (const argument of call.positional) this.handedOver.add(argument);
    };
    for (const { node, scope } of calls) {
      const callee = node.callee.kind === 'name' ? scope.find(node.callee.text) : undefined;
      const isElsewhere = callee !== undefined && 'module' in callee && callee.module !== module;
      noteCall(callee?.name ?? '', node, isElsewhere);
    }
    const steps = members.flatMap(({ node }) => node.steps);
    for (const step of steps) if (step.kind !== 'name') noteCall(step.name.text, step, true);

    for (const stretch of stretches.sort((a, b) => a.start - b.start)) {
      if (stretch.end > (this.guarded.at(-1)?.end ?? -1)) this.guarded.push(stretch);
    }
    const callees = new Set(calls.map(({ node }) => node.callee));
    names.forEach((name, at) => {
      const isValue = meanings[at].kind === 'function' && !callees.has(name);
      const mayBeCaught = isValue && (this.guarded.length > 0 || this.handedOver.has(name));
      if (mayBeCaught || this.isGuarded(name)) this.provokers.add(name.text);
    });
    for (const name of steps.map(nameOfStep)) {
      if (this.isGuarded(name)) this.provokers.add(name.text);
    }
  }

  includes(place: Span, scope: Scope): boolean {
    if (this.isGuarded(place)) return true;
    for (let around: Scope | null = scope; around !== null; around = around.parent) {
      const { node, owner } = around;
      if (node?.kind === 'lambda' && (this.guarded.length > 0 || this.handedOver.has(node))) {
        return true;
      }
      if (node?.kind !== 'function') continue;
      const isConstructor = owner !== null && node.name.text === '__init__';
      return this.provokers.has(isConstructor ? owner.name : node.name.text);
    }
    return false;
  }

  private guardedBy({ node, scope }: Analysis['statements'][number]): Span[] {
    if (node.kind === 'with') return isHarmless(node.manager) ? [] : [node.body];
    if (node.kind !== 'try') return [];
    const types = node.handlers.flatMap(({ types }) => types);
    return types.some((type) => this.catches({ node: type, scope })) ? [node.body] : [];
  }

  private catches({ node: { names }, scope }: Visited<Path>): boolean {
    const binding = this.analysis.references.get(names.at(-1)!) ?? scope.find(names[0].text);
    if (binding?.kind === 'library') return [this.fault, 'Exception'].includes(binding.name);
    // A variable may hold any class.
    return binding?.kind !== 'class';
  }

  private isGuarded({ start }: Span): boolean {
    let [low, high] = [0, this.guarded.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.guarded[middle].end < start) low = middle + 1;
      else high = middle;
    }
    return low < this.guarded.length && this.guarded[low].start <= start;
  }
}

function isHarmless(manager: Expression): boolean {
  const callee = manager.kind === 'call' ? manager.callee : null;
  const name = manager.kind === 'member' ? nameOfStep(manager.steps.at(-1)!) : callee;
  return name?.kind === 'name' && HARMLESS_MANAGERS.includes(name.text);
}
