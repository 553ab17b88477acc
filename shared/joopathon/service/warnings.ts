/** What is legal, but most likely not meant. */
import { mayAssign, mayUse } from '../code/access';
import { BUILT_INS } from '../library/built-ins';
import { Op } from '../code/op';
import type { Finding } from '../../language/intelligence';
import type { Name } from '../syntax/tree';
import { isOfClass, type Binding, type ClassBinding } from '../resolver/symbols/bindings';
import { nameOfStep } from '../resolver/resolve/member-access';
import { guardBreach, privacyBreach, type Breach } from '../resolver/resolve/names';
import type { Scope } from '../resolver/symbols/scope';
import { addFieldFix } from '../resolver/symbols/edits';
import { allMembers, ancestorsOf } from '../resolver/symbols/members';
import {
  Reporter,
  declaredHere,
  replacement,
  suggest,
  type Advice,
} from '../resolver/symbols/reporter';
import { withArticle } from '../runtime/type-name';
import type { Analysis } from './analysis';
import { reportAssignmentOrder } from './assignment-order';
import { Inference, type ResolvedStep } from './inference';
import { originsIn } from './origins';
import { reportUncalledSystemMethods } from './system-method-warnings';
import { membersOf } from './types';
import { reportUnreachable } from './unreachable';
import { reportUnused } from './unused';

/** `isImported` is asked only of a script, whose variables other modules may read. */
export function findWarnings(analysis: Analysis, isImported: () => boolean): Finding[] {
  const { module } = analysis;
  // Where text is lost to a syntax error, so may be the use that makes a warning wrong.
  if (module.hasSyntaxErrors) return [];
  const needless = new Reporter(module.source);
  reportUnused(analysis, needless, isImported);
  reportUnreachable(analysis, needless);

  // Other modules' code is not looked into, so that an edit there cannot make these stale.
  const inference = new Inference((other) => (other === module ? analysis : null), 'certain');
  const doubtful = new Reporter(module.source);
  reportFailingSteps(analysis, inference, doubtful);
  reportHiddenBuiltIns(analysis, inference, doubtful);
  reportUncalledSystemMethods(analysis, doubtful);
  reportHiddenFields(analysis, doubtful);
  reportAssignmentOrder(analysis, doubtful);

  const faded = needless.diagnostics.map((each) => ({ ...each, isUnnecessary: true }));
  return [...faded, ...doubtful.diagnostics].sort((a, b) => a.span.start - b.span.start);
}

/** The steps of a `:` that are sure to raise an AttributeError. */
function reportFailingSteps(analysis: Analysis, inference: Inference, reporter: Reporter): void {
  for (const { node, scope } of analysis.members) {
    for (const [at, step] of inference.resolveSteps(node, scope).steps.entries()) {
      const name = nameOfStep(node.steps[at]);
      const breach = step.member
        ? findBreach(step.member, step, name, scope, analysis)
        : (findAbsence(step, name) ?? findMissingField(step, name, scope, analysis));
      // What the resolver has settled, it has reported as an error.
      if (breach === null || analysis.references.has(name) || isCaught(name, analysis)) continue;
      const { message, ...advice } = breach;
      reporter.warning(name, message, advice);
    }
  }
}

/** Whether the code around a step expects it to fail. */
function isCaught({ start }: Name, { statements }: Analysis): boolean {
  return statements.some(({ node }) => {
    if (node.kind !== 'try' || start < node.body.start || start > node.body.end) return false;
    return node.handlers
      .flatMap(({ types }) => types)
      .some(({ names }) => names[0].text === 'AttributeError');
  });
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

function findAbsence({ receiver }: ResolvedStep, name: Name): Breach | null {
  if (receiver === null || receiver.kind === 'nothing') return null;
  const guess = (): Advice => {
    const names = membersOf(receiver).map((member) => member.name);
    return suggest(name, names);
  };
  const lacks = (who: string): string => `${who} has no member \`${name.text}\``;
  if (receiver.kind === 'built-in') {
    const isOpen =
      receiver.name === 'exception' || receiver.name === 'plain' || receiver.of?.has('ownMember');
    return isOpen
      ? null
      : { message: lacks(withArticle(receiver.of?.name ?? receiver.name)), ...guess() };
  }
  if (receiver.kind === 'itself') {
    const { binding } = receiver;
    const isClosed =
      binding.kind === 'enum' || (binding.kind === 'class' && !binding.hasLostAncestor);
    return isClosed ? { message: lacks(`\`${binding.name}\``), ...guess() } : null;
  }
  // A subclass may have it, so only a near miss is worth a word.
  const advice = receiver.of.hasLostAncestor ? {} : guess();
  return advice.hint ? { message: lacks(`\`${receiver.of.name}\``), ...advice } : null;
}

/** In Python, assigning through `self` makes a field. Here it must be declared. */
function findMissingField(
  { receiver }: ResolvedStep,
  name: Name,
  scope: Scope,
  analysis: Analysis,
): Breach | null {
  const type = receiver?.kind === 'instance' ? receiver.of : null;
  if (type?.flavor !== 'class' || type !== scope.owner || type.hasLostAncestor) return null;
  const isBelow = (other: ClassBinding): boolean =>
    other.members.has(name.text) && ancestorsOf(other).includes(type);
  if (!analysis.writes.has(name) || analysis.module.classes.some(isBelow)) return null;
  return {
    message: `\`${type.name}\` has no field \`${name.text}\``,
    hint: `an assignment makes no field; declare it: class ${type.name} … (var ${name.text})`,
    fixes: [addFieldFix(type, name.text)],
  };
}

/** In `set sum (sum xs)`, the call is of the new variable. */
function reportHiddenBuiltIns(analysis: Analysis, inference: Inference, reporter: Reporter): void {
  for (const { node, scope } of analysis.calls) {
    const { callee } = node;
    if (callee.kind !== 'name' || !BUILT_INS.find(callee.text)) continue;
    const binding = scope.find(callee.text);
    if (binding?.kind !== 'local' && binding?.kind !== 'variable' && binding?.kind !== 'field')
      continue;
    const origin = originsIn(analysis).get(binding)?.at(0);
    const first = origin?.takes === 'value' ? origin.from : undefined;
    const isParameter = binding.kind === 'local' && binding.role === 'parameter';
    const isUnset = !isParameter && first && first.start <= node.start && node.end <= first.end;
    if (!isUnset && inference.typeOfBinding(binding)?.kind !== 'built-in') continue;
    reporter.warning(
      callee,
      `\`${callee.text}\` here is your variable, not the built-in function`,
      {
        hint: 'give the variable another name',
        related: declaredHere(binding),
      },
    );
  }
}

/** In `set x x`, where a parameter has the name of a field, both are the parameter. */
function reportHiddenFields({ statements }: Analysis, reporter: Reporter): void {
  for (const { node, scope } of statements) {
    if (node.kind !== 'assignment' || node.op !== Op.Assign) continue;
    const { target, value } = node;
    if (target.kind !== 'name' || value?.kind !== 'name' || target.text !== value.text) continue;
    const isField = ({ kind, name }: Binding): boolean => kind === 'field' && name === target.text;
    if (!scope.owner || scope.find(target.text)?.kind !== 'local') continue;
    if (![...allMembers(scope.owner)].some(isField)) continue;
    const field = `(: self ${target.text})`;
    reporter.warning(target, `this assigns \`${target.text}\` to itself, and not to the field`, {
      hint: `write \`set ${field} ${target.text};\``,
      fixes: [replacement(target, field)],
    });
  }
}
