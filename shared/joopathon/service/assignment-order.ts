/**
 * `set` works out where each target is before it evaluates the value or assigns anything. Python
 * does that last, so these are the assignments that would do something else there.
 */
import type { Span } from '../../text/source';
import { Op } from '../code/op';
import { targetsOf } from '../resolver/symbols/assigned-names';
import type { Reporter } from '../resolver/symbols/reporter';
import { nameOfStep } from '../resolver/resolve/member-access';
import { quoted } from '../syntax/problem';
import type { Target } from '../syntax/tree';
import { childrenOf, type Node } from '../syntax/walk';
import type { Analysis } from './analysis';
import { Effects, type Storage } from './effects';

/** A variable, field or item that is read to find a target. */
interface Part {
  readonly span: Span;
  readonly storage: Storage;
  /** It is what the target lies in, so a change of its items does not move the target. */
  readonly isHolder: boolean;
}

export function reportAssignmentOrder(analysis: Analysis, reporter: Reporter): void {
  const effects = new Effects(analysis);
  const quote = ({ span }: Part): string => quoted(reporter.source.slice(span));
  for (const { node } of analysis.statements) {
    if (node.kind !== 'assignment' || node.op !== Op.Assign || node.value === null) continue;
    if (node.target.kind === 'name') continue;
    const { assigned, altered } = effects.changesOf(node.value);
    const earlier = new Set<Storage>();
    const targets = targetsOf(node);
    if (targets.length === 1 && assigned.size === 0 && altered.size === 0) continue;
    for (const target of targets) {
      const parts = partsOf(target, effects);
      const stale = parts.find(({ storage }) => earlier.has(storage));
      const changed = parts.find(({ storage, isHolder }) => {
        return assigned.has(storage) || (!isHolder && altered.has(storage));
      });
      if (stale) {
        const message = `this target is found with the old ${quote(stale)}, not the one assigned before it`;
        const hint = '`set` finds all its targets first, unlike Python; assign them one by one';
        reporter.warning(target, message, { hint });
      } else if (changed) {
        const message = `this target is found before the value is evaluated, which may change ${quote(changed)}`;
        const hint = '`set` finds its target first, unlike Python; put the value in a variable';
        reporter.warning(target, message, { hint });
      }
      earlier.add(effects.storageOf(target));
    }
  }
}

function partsOf(target: Target, effects: Effects): Part[] {
  const parts: Part[] = [];
  const read = (node: Node, isHolder: boolean): void => {
    if (node.kind === 'member') {
      const steps = node === target ? node.steps.slice(0, -1) : node.steps;
      read(node.object, isHolder && steps.every(({ kind }) => kind === 'name'));
      for (const [at, step] of steps.entries()) {
        parts.push({ span: nameOfStep(step), storage: effects.storageOf(node, at + 1), isHolder });
        if (step.kind === 'method-call') for (const each of step.positional) read(each, false);
      }
      return;
    }
    if (node !== target && (node.kind === 'name' || node.kind === 'slice')) {
      parts.push({ span: node, storage: effects.storageOf(node), isHolder });
    }
    const container = node === target && node.kind === 'slice' ? node.container : null;
    for (const child of childrenOf(node)) read(child, child === container);
  };
  read(target, true);
  return parts;
}
