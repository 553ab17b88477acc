import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { toInt } from '../../code/scalars';
import type { EnumSet, Literal, Name } from '../../syntax/tree';
import { describeBinding, type EnumBinding, type Run } from '../symbols/bindings';
import { checkOrder, endsOf, valueIn } from '../declare/enums';
import { declaredHere, listNames, suggest } from '../symbols/reporter';
import { resolveName } from './names';
import type { Scope } from '../symbols/scope';

export function compileEnumSet(node: EnumSet, scope: Scope): CodeNode {
  const owner = resolveName(node.name, scope);
  if (owner.kind !== 'enum') {
    if (owner.kind !== 'lost') {
      const message = `\`${node.name.text}\` is ${describeBinding(owner)}, and \`venum\` needs an enum`;
      scope.reporter.error(node.name, message, { related: declaredHere(owner) });
    }
    return scope.emitNone(node);
  }

  const operands = [scope.emitLeaf(Op.Enum, node.name, owner.index)];
  for (const entry of node.entries) {
    const [from, to] = endsOf(entry);
    const first = placeOf(from, owner, scope);
    const last = to === from ? first : placeOf(to, owner, scope);
    if (first === null || last === null || !checkOrder(entry, first, last, scope.reporter))
      continue;
    for (const end of membersBetween(owner, first, last).flat()) {
      operands.push(scope.emitConstant(entry, toInt(end)));
    }
  }
  return scope.emit(Op.EnumSet, node, operands);
}

/** A member's position, value or code point. Null, once reported, if it is no member. */
function placeOf(end: Name | Literal, owner: EnumBinding, scope: Scope): bigint | null {
  const { reporter } = scope;
  const member = end.kind === 'name' ? owner.members.get(end.text) : undefined;
  if (end.kind === 'name' && member !== undefined) {
    scope.record(end, member);
    return BigInt(member.position);
  }
  const value = valueIn(owner, end);
  if (value !== null && membersBetween(owner, value, value).length > 0) return value;

  reporter.error(end, `\`${owner.name}\` has no member \`${reporter.source.slice(end)}\``, () => {
    const entries = owner.node.entries.map((entry) => owner.module.source.slice(entry));
    const hint = `it has ${listNames(entries)}`;
    return end.kind === 'name' ? suggest(end, owner.members.keys(), hint) : { hint };
  });
  return null;
}

/** A range of values may span gaps in the enum, which are left out. */
function membersBetween(owner: EnumBinding, first: bigint, last: bigint): Run[] {
  if (owner.flavor === 'names') return [[first, last]];
  return owner.runs
    .filter(([low, high]) => low <= last && high >= first)
    .map(([low, high]) => [low > first ? low : first, high < last ? high : last]);
}
