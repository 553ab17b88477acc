/** The steps of a `:` that are sure to raise an AttributeError. */
import { mayAssign, mayUse } from '../code/access';
import { BUILT_IN_TYPES } from '../library/built-ins';
import type { Member, Name } from '../syntax/tree';
import { isOfClass, type Binding, type ClassBinding } from '../resolver/symbols/bindings';
import { nameOfStep } from '../resolver/resolve/member-access';
import { guardBreach, privacyBreach, type Breach } from '../resolver/resolve/names';
import type { Scope } from '../resolver/symbols/scope';
import { addFieldFix } from '../resolver/symbols/edits';
import { chainOf } from '../resolver/symbols/members';
import { declaredHere, suggest, type Advice } from '../resolver/symbols/reporter';
import { withArticle } from '../runtime/type-name';
import type { Analysis } from './analysis';
import type { FaultFinder } from './fault-finder';
import type { ResolvedStep } from './inference';
import { membersOf } from './types';

export function reportFailingSteps(finder: FaultFinder): void {
  const { analysis, inference, exact } = finder;
  for (const { node, scope } of analysis.members) {
    for (const [at, step] of inference.resolveSteps(node, scope).steps.entries()) {
      const name = nameOfStep(node.steps[at]);
      const breach = step.member
        ? findBreach(step.member, step, name, scope, analysis)
        : findMissing(step, name, node, at, scope, finder);
      // What the resolver has settled, it has reported as an error.
      if (breach === null || analysis.references.has(name)) continue;
      if (node.object.kind !== 'super' && exact.isTested(node.object, scope)) continue;
      finder.warn('AttributeError', name, scope, breach);
    }
  }
}

function findBreach(
  member: Binding,
  { receiver }: ResolvedStep,
  name: Name,
  scope: Scope,
  analysis: Analysis,
): Breach | null {
  if (member.kind !== 'field' && member.kind !== 'method') return null;
  if (receiver?.kind === 'itself' && !isOfClass(member)) {
    const message = `\`${name.text}\` belongs to an instance, not to the class \`${receiver.binding.name}\``;
    return { message, related: declaredHere(member) };
  }
  if (!mayUse(member, scope.owner)) return privacyBreach(member);
  return member.kind === 'field' && !mayAssign(member, scope.owner) && analysis.writes.has(name)
    ? guardBreach(member, scope, analysis.writes.get(name) ?? null)
    : null;
}

function findMissing(
  step: ResolvedStep,
  name: Name,
  node: Member,
  at: number,
  scope: Scope,
  finder: FaultFinder,
): Breach | null {
  const { receiver } = step;
  // The resolver sees to what follows `super`.
  if (at === 0 && node.object.kind === 'super') return null;
  if (receiver?.kind === 'built-in' && receiver.name === 'plain') {
    return at === 0 ? findAbsenceInNumber(name, node, scope, finder) : null;
  }
  if (receiver?.kind !== 'instance') return findAbsence(step, name);
  const type = receiver.of;
  if (!hasOnlyItsOwn(type, name.text)) return null;
  if (!finder.isExact(node, at, scope) && finder.mayBeRedefined(type, name.text)) return null;
  const advice = suggest(
    name,
    membersOf(receiver).map((member) => member.name),
  );
  // Such a class is there to be extended, perhaps in another project.
  if (type.flavor !== 'class' && !advice.hint) return null;
  const isNewField = type === scope.owner && finder.analysis.writes.has(name);
  if (isNewField && !advice.hint) return missingField(type, name);
  return { message: lacks(`\`${type.name}\``, name), ...advice };
}

/** Whether all that a class could have by this name would be declared in the program. */
function hasOnlyItsOwn(type: ClassBinding, name: string): boolean {
  const { base } = chainOf(type).at(-1)!;
  const definition = base?.kind === 'library' ? base.entry.definition : null;
  const details = definition?.kind === 'exception' ? definition.type.details : null;
  return !type.hasLostAncestor && !details?.members.find(name);
}

function findAbsenceInNumber(
  name: Name,
  { object }: Member,
  scope: Scope,
  { exact }: FaultFinder,
): Breach | null {
  const types = object.kind === 'super' ? null : exact.typesOf(object, scope);
  if (!types?.every((type) => type === 'int' || type === 'float')) return null;
  const names = types.flatMap((type) => BUILT_IN_TYPES[type].members.all.map(({ name }) => name));
  return { message: lacks(withArticle(types[0]), name), ...suggest(name, names) };
}

function lacks(who: string, name: Name): string {
  return `${who} has no member \`${name.text}\``;
}

function findAbsence({ receiver }: ResolvedStep, name: Name): Breach | null {
  if (receiver === null) return null;
  const guess = (): Advice => {
    const names = membersOf(receiver).map((member) => member.name);
    return suggest(name, names);
  };
  if (receiver.kind === 'built-in') {
    // The members of a class in Joopathon that start with `_` are not listed.
    const isUnlisted = receiver.of && (receiver.of.has('ownMember') || name.text.startsWith('_'));
    if (receiver.name === 'exception' || isUnlisted) return null;
    return { message: lacks(withArticle(receiver.of?.name ?? receiver.name), name), ...guess() };
  }
  if (receiver.kind !== 'itself') return null;
  const { binding } = receiver;
  const isClosed =
    binding.kind === 'enum' || (binding.kind === 'class' && !binding.hasLostAncestor);
  return isClosed ? { message: lacks(`\`${binding.name}\``, name), ...guess() } : null;
}

/** In Python, assigning through `self` makes a field. Here it must be declared. */
function missingField(type: ClassBinding, name: Name): Breach {
  return {
    message: `\`${type.name}\` has no field \`${name.text}\``,
    hint: `an assignment makes no field; declare it: class ${type.name} … (var ${name.text})`,
    fixes: [addFieldFix(type, name.text)],
  };
}
