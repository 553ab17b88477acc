import { Op } from '../../code/op';
import type { Expression, Name, Statement } from '../../syntax/tree';
import type { Binding } from '../bindings';
import type { Scope } from '../compile/scope';
import { pathAsExpression } from '../compile/statements';
import type { Analysis } from './analysis';

/** One way in which something gets a value: as that of an expression, an item or an instance of it. */
export type Origin =
  | {
      readonly takes: 'value' | 'item' | 'instance';
      readonly from: Expression;
      readonly scope: Scope;
    }
  | { readonly takes: 'unknown' };

/**
 * Where the values in a module come from. A variable or a field is found by its binding, a field
 * of some other object by its name, and a function's result by its node.
 */
export type Origins = ReadonlyMap<Binding | string | Scope['node'], readonly Origin[]>;

const UNKNOWN: Origin = { takes: 'unknown' };
const known = new WeakMap<Analysis, Origins>();

export function originsIn(analysis: Analysis): Origins {
  const origins = known.get(analysis) ?? collect(analysis);
  known.set(analysis, origins);
  return origins;
}

function collect({ statements, references, writes }: Analysis): Origins {
  const origins = new Map<Binding | string | Scope['node'], Origin[]>();
  const add = (key: Binding | string | Scope['node'], origin: Origin): void => {
    const list = origins.get(key);
    if (list === undefined) origins.set(key, [origin]);
    else list.push(origin);
  };

  const explained = new Set<Name>();
  for (const { node, scope } of statements) {
    if (node.kind === 'command' && node.op === Op.Return && node.operands.length > 0) {
      add(scope.node, { takes: 'value', from: node.operands[0], scope });
    }
    for (const [name, origin] of originsOf(node, scope)) {
      explained.add(name);
      add(references.get(name) ?? name.text, origin);
    }
  }
  for (const [name, assignment] of writes) {
    const keepsType = assignment !== null && KEEPS_TYPE.has(assignment.op);
    if (!explained.has(name) && !keepsType) add(references.get(name) ?? name.text, UNKNOWN);
  }
  return origins;
}

const KEEPS_TYPE = new Set([Op.Delete, Op.Increment, Op.Decrement, Op.AddAssign]);

function originsOf(node: Statement, scope: Scope): [Name, Origin][] {
  switch (node.kind) {
    case 'assignment': {
      const { op, target, value } = node;
      const name = target.kind === 'member' ? target.steps.at(-1) : target;
      if (op !== Op.Assign || name?.kind !== 'name' || value === null) return [];
      return [[name, { takes: 'value', from: value, scope }]];
    }
    case 'for-in':
      if (node.bind.kind !== 'name') return [];
      return [[node.bind, { takes: 'item', from: node.iterable, scope }]];
    case 'try':
      return node.handlers.flatMap(({ name, type }): [Name, Origin][] => {
        return name ? [[name, { takes: 'instance', from: pathAsExpression(type), scope }]] : [];
      });
    default:
      return [];
  }
}
