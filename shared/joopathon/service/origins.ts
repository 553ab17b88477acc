import { Op } from '../code/op';
import type { Assignment, Expression, Statement, Target } from '../syntax/tree';
import { namesBoundBy, targetsOf } from '../resolver/symbols/assigned-names';
import type { Binding } from '../resolver/symbols/bindings';
import { nameOfStep } from '../resolver/resolve/member-access';
import type { Scope } from '../resolver/symbols/scope';
import { pathAsExpression } from '../resolver/resolve/statements';
import { findMember } from '../resolver/symbols/members';
import type { Analysis } from './analysis';

/**
 * One way in which something gets a value: as that of an expression, as an item or an instance of
 * it, or as what it gives a `with`.
 */
export type Origin =
  | {
      readonly takes: 'value' | 'item' | 'instance' | 'entered';
      readonly from: Expression;
      readonly scope: Scope;
    }
  /** By `+=` and its like, which keep a built-in type, but take whatever an object's method gives. */
  | { readonly takes: 'update'; readonly by: Assignment; readonly scope: Scope }
  | { readonly takes: 'unknown' };

/**
 * Where the values in a module come from. A variable or a field is found by its binding, a field
 * of some other object by its name, and a function's result by its node.
 */
export type Origins = ReadonlyMap<Key, readonly Origin[]>;

type Key = Binding | string | Scope['node'];

const UNKNOWN: Origin = { takes: 'unknown' };
const known = new WeakMap<Analysis, Origins>();

export function originsIn(analysis: Analysis): Origins {
  const origins = known.get(analysis) ?? collect(analysis);
  known.set(analysis, origins);
  return origins;
}

function collect({ statements, scopes }: Analysis): Origins {
  const origins = new Map<Key, Origin[]>();
  const add = (key: Key | undefined, origin: Origin | null): void => {
    if (key === undefined || origin === null) return;
    const list = origins.get(key);
    if (list === undefined) origins.set(key, [origin]);
    else list.push(origin);
  };
  for (const { node, scope } of statements) {
    if (node.kind === 'command' && node.op === Op.Return && node.operands.length > 0) {
      add(scope.node, { takes: 'value', from: node.operands[0], scope });
    }
    for (const target of targetsOf(node)) add(keyOf(target, scope), originOf(target, node, scope));
  }
  for (const scope of scopes) {
    for (const [at, clause] of scope.comprehension?.clauses.entries() ?? []) {
      if (clause.kind !== 'for-clause') continue;
      const items: Origin = {
        takes: 'item',
        from: clause.iterable,
        scope: at === 0 ? scope.parent! : scope,
      };
      for (const name of namesBoundBy(clause)) {
        add(scope.find(name.text), name === clause.bind ? items : UNKNOWN);
      }
    }
  }
  return origins;
}

function keyOf(target: Target, scope: Scope): Key | undefined {
  if (target.kind === 'name') return scope.find(target.text);
  if (target.kind !== 'member') return undefined;
  const { text } = nameOfStep(target.steps[target.steps.length - 1]);
  const isOwn = target.object.kind === 'self' && target.steps.length === 1;
  return (isOwn && scope.owner && findMember(scope.owner, text)) || text;
}

const UPDATES = new Set([Op.Increment, Op.Decrement, Op.AddAssign]);

/** Null where the target keeps the type that it had. */
function originOf(target: Target, node: Statement, scope: Scope): Origin | null {
  if (node.kind === 'assignment') {
    const isPlain = node.op === Op.Assign && node.target === target;
    if (isPlain && node.value !== null) return { takes: 'value', from: node.value, scope };
    if (node.op === Op.Delete) return null;
    return UPDATES.has(node.op) ? { takes: 'update', by: node, scope } : UNKNOWN;
  }
  if (node.kind === 'for-in' && node.bind === target) {
    return { takes: 'item', from: node.iterable, scope };
  }
  if (node.kind === 'with' && node.bind === target) {
    return { takes: 'entered', from: node.manager, scope };
  }
  const handler = node.kind === 'try' ? node.handlers.find(({ name }) => name === target) : null;
  if (handler?.types.length !== 1) return UNKNOWN;
  return { takes: 'instance', from: pathAsExpression(handler.types[0]), scope };
}
