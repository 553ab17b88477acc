/** Compiles `:`, whose head may be a module, `self`, `super` or any value. */
import { SYSTEM_METHODS } from '../../catalog/system-methods';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import type { Assignment, Member, Name, Step } from '../../syntax/tree';
import type { Span } from '../../../text/source';
import { describeBinding, isNamespace, type Namespace } from '../symbols/bindings';
import { allMembers, findInherited, findMember, isAbstract } from '../symbols/members';
import { resolveExport } from '../symbols/namespaces';
import { declaredHere, suggest } from '../symbols/reporter';
import { compileArguments, withOwnLibrary } from './calls';
import { compileExpression } from './expressions';
import { checkGuard, checkHasSelf, checkPrivacy, compileValue, resolveName } from './names';
import type { Scope } from '../symbols/scope';

/** Each step nests the code one level deeper, so the limit on nesting holds for them too. */
const MOST_STEPS = 1000;

/** Present where the last step is assigned to. */
type Store = { readonly assignment: Assignment | null } | null;

export function nameOfStep(step: Step): Name {
  return step.kind === 'name' ? step : step.name;
}

export function compileMember(node: Member, scope: Scope, store: Store): CodeNode {
  const { steps } = node;
  if (steps.length > MOST_STEPS) {
    scope.reporter.error(steps[MOST_STEPS], 'this chain of members passes the limit of 1,000');
    return scope.emitNone(node);
  }
  scope.unit.observer?.visited(node, scope);
  let code = compileFirstStep(node, scope, steps.length === 1 ? store : null);
  for (let at = 1; at < steps.length; at++) {
    code = compileStep(code, steps[at], spanThrough(node, at), scope);
  }
  return code;
}

function spanThrough(node: Member, step: number): Span {
  return step === node.steps.length - 1 ? node : { start: node.start, end: node.steps[step].end };
}

function compileStep(object: CodeNode, step: Step, span: Span, scope: Scope): CodeNode {
  return step.kind === 'name'
    ? scope.emitNamed(Op.Get, span, [object], step.text)
    : scope.emitNamed(Op.Send, span, compileArguments(step, scope, [object]), step.name.text);
}

function compileFirstStep(node: Member, scope: Scope, store: Store): CodeNode {
  const { object } = node;
  const [step] = node.steps;
  const span = spanThrough(node, 0);
  switch (object.kind) {
    case 'super':
      if (checkHasSelf(object, scope)) checkInherited(nameOfStep(step), scope);
      if (step.kind === 'name') return scope.emitNone(span);
      return scope.emitNamed(Op.Super, span, compileArguments(step, scope, []), step.name.text);
    case 'self':
      if (checkHasSelf(object, scope) && isOwnField(step, scope, store)) {
        return scope.emitNamed(Op.Field, span, [], nameOfStep(step).text);
      }
      return compileStep(scope.emit(Op.Self, object), step, span, scope);
    case 'name': {
      const binding = resolveName(object, scope);
      if (isNamespace(binding)) return compileExport(binding, step, span, scope, store);
      return compileStep(compileValue(binding, object, scope), step, span, scope);
    }
    default:
      return compileStep(compileExpression(object, scope), step, span, scope);
  }
}

/**
 * Checks a step from `self`, and tells whether it is one that a bare name could have made.
 * A name that the class lacks may be a subclass's, so that is left for the run to find.
 */
function isOwnField(step: Step, scope: Scope, store: Store): boolean {
  const name = nameOfStep(step);
  const member = scope.owner === null ? undefined : findMember(scope.owner, name.text);
  if (member === undefined) return false;
  scope.record(name, member);
  const isReachable = checkPrivacy(member, name, scope);
  if (isReachable && store !== null && member.kind === 'field') {
    checkGuard(member, name, scope, store.assignment);
  }
  if (step.kind !== 'name') return false;
  return member.kind === 'method'
    ? !store
    : member.kind !== 'field' || member.access !== 'constant';
}

function checkInherited(name: Name, scope: Scope): void {
  const { owner, reporter } = scope;
  if (owner === null || name.text === '') return;
  const member = findInherited(owner, name.text);
  if (member === undefined) {
    if (owner.hasLostAncestor || SYSTEM_METHODS.has(name.text)) return;
    reporter.error(name, `\`${owner.name}\` inherits no method \`${name.text}\``, () => {
      const names = allMembers(owner).map((each) => each.name);
      const inherited = names.filter((each) => findInherited(owner, each)?.kind === 'method');
      return suggest(name, inherited, owner.base === null ? 'it has no base class' : undefined);
    });
    return;
  }
  scope.record(name, member);
  if (!checkPrivacy(member, name, scope)) return;
  if (member.kind !== 'method' || isAbstract(member)) {
    const what = member.kind === 'method' ? 'abstract' : describeBinding(member);
    reporter.error(
      name,
      `the inherited \`${name.text}\` is ${what}, so \`super\` has no code to call`,
      {
        related: declaredHere(member),
      },
    );
  }
}

function compileExport(
  namespace: Namespace,
  step: Step,
  span: Span,
  scope: Scope,
  store: Store,
): CodeNode {
  const name = nameOfStep(step);
  const binding = resolveExport(namespace, name, scope.reporter);
  scope.record(name, binding);
  if (step.kind === 'method-call') {
    const operands = compileArguments(step, scope, [compileValue(binding, name, scope)]);
    return scope.emit(Op.Call, span, withOwnLibrary(operands, binding, step, scope));
  }
  const isAssignable = binding.kind === 'variable' && scope.unit.mayAssignAll;
  if (store !== null && binding.kind !== 'lost' && !isAssignable) {
    const message = `\`${name.text}\` belongs to the module \`${namespace.name}\`, and is read-only here`;
    scope.reporter.error(span, message, {
      hint: 'keep the new value in a variable of your own',
      related: declaredHere(binding),
    });
  }
  return compileValue(binding, span, scope);
}
