/** Compiles a bare name, and checks that the code in hand may use it as it does. */
import { mayAssign, mayUse } from '../../code/access';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import type { Assignment, Name, Self, Super } from '../../syntax/tree';
import type { Span } from '../../../text/source';
import {
  describeBinding,
  isOfClass,
  type Binding,
  type Definition,
  type Field,
  type MemberBinding,
  type Method,
  type Variable,
} from '../symbols/bindings';
import { addToClause, useSetterFix } from '../symbols/edits';
import { findAccessor } from '../symbols/members';
import { exportsOf, lost } from '../symbols/namespaces';
import { NO_OPERANDS } from '../symbols/program-builder';
import { declaredHere, type Advice } from '../symbols/reporter';
import type { Scope } from '../symbols/scope';
import { declareFixes, reportUnknownName } from './unknown-names';

/** An `update` both reads and assigns. */
type Use = 'read' | 'update' | 'overwrite';

/** `++` and `--` count too: what they read goes nowhere else. */
const OVERWRITES = new Set([Op.Assign, Op.Delete, Op.Increment, Op.Decrement]);

export function resolveName(name: Name, scope: Scope, use: Use = 'read'): Binding {
  const binding = scope.find(name.text);
  if (binding === undefined) {
    reportUnknownName(name, scope, use !== 'read');
    return lost(name);
  }
  scope.record(name, binding, use !== 'overwrite');
  return binding;
}

export function isYield(binding: Binding): boolean {
  return binding.kind === 'library' && binding.entry.qualifiedName === 'yield';
}

export function compileName(name: Name, scope: Scope): CodeNode {
  return compileValue(resolveName(name, scope), name, scope);
}

/** The node that yields what a binding holds. */
export function compileValue(binding: Binding, span: Span, scope: Scope): CodeNode {
  switch (binding.kind) {
    case 'local': {
      const depth = scope.depth - binding.scope.depth;
      return scope.emit(depth === 0 ? Op.Local : Op.Outer, span, NO_OPERANDS, binding.slot, depth);
    }
    case 'variable':
    case 'function':
    case 'class':
    case 'enum': {
      const [op, index] = leafOf(binding);
      return scope.emitLeaf(op, span, index);
    }
    case 'library':
      if (isYield(binding)) {
        scope.reporter.error(span, '`yield` is no value', {
          hint: 'write it first in a statement or in parentheses: yield x; or (yield x)',
        });
      }
      return scope.emitLeaf(Op.Library, span, scope.unit.builder.libraryEntry(binding.entry));
    case 'field':
    case 'method':
    case 'library-member':
      return compileBareMember(binding, span, scope);
    case 'module':
    case 'library-module': {
      const written = scope.reporter.source.slice(span);
      scope.reporter.error(span, `\`${written}\` is a module, and a module is no value`, () => ({
        hint: `name something in it: (: ${written} ${exportsOf(binding).at(0)?.name ?? 'name'})`,
      }));
      return scope.emitNone(span);
    }
    case 'enum-member':
    case 'lost':
      return scope.emitNone(span);
  }
}

const HOISTED_OPS = { function: Op.Function, class: Op.Class, enum: Op.Enum } as const;

/** The operator and index of the node that yields a definition, through its variable if it has one. */
export function leafOf(definition: Definition): readonly [Op, number] {
  if (definition.kind === 'variable') return [Op.Global, definition.global];
  return definition.global === null ? ownLeafOf(definition) : [Op.Global, definition.global];
}

/** The same for the definition itself, before any decorator. */
export function ownLeafOf(definition: Exclude<Definition, Variable>): readonly [Op, number] {
  return [HOISTED_OPS[definition.kind], definition.index];
}

function compileBareMember(member: MemberBinding, span: Span, scope: Scope): CodeNode {
  if (member.kind === 'field' && member.access === 'constant') {
    return scope.emitConstant(span, member.node.value?.value ?? null);
  }
  if (!scope.hasSelf) {
    return scope.emitNamed(Op.Get, span, [compileReceiver(member, span, scope)], member.name);
  }
  checkPrivacy(member, span, scope);
  return scope.emitNamed(Op.Field, span, NO_OPERANDS, member.name);
}

/** The object whose member a bare name means: `self`, or in a static method the class. */
export function compileReceiver(member: MemberBinding, span: Span, scope: Scope): CodeNode {
  const isReachable = checkPrivacy(member, span, scope);
  if (scope.hasSelf) return scope.emit(Op.Self, span);
  if (member.kind !== 'library-member' && isOfClass(member)) {
    return scope.emitLeaf(Op.Class, span, member.owner.index);
  }
  if (isReachable) {
    const message = `\`${member.name}\` belongs to an instance, and the static method \`${scope.outermost.name}\` has none`;
    scope.reporter.error(span, message, {
      hint: 'remove (decor static), or take the object as a parameter',
      related: declaredHere(member),
    });
  }
  return scope.emitNone(span);
}

export function checkHasSelf(node: Self | Super, scope: Scope): boolean {
  if (scope.hasSelf) return true;
  const { kind, name } = scope.outermost;
  if (kind === 'static') {
    scope.reporter.error(node, `the static method \`${name}\` has no \`${node.kind}\``, {
      hint: 'remove (decor static), or take the object as a parameter',
    });
  } else {
    scope.reporter.error(node, `\`${node.kind}\` is outside any method`, {
      hint: 'it has a meaning only in the methods of a class or a hedron',
    });
  }
  return false;
}

export function checkPrivacy(member: MemberBinding, span: Span, scope: Scope): boolean {
  if (member.kind === 'library-member' || mayUse(member, scope.owner)) return true;
  const { message, ...advice } = privacyBreach(member);
  scope.reporter.error(span, message, advice);
  return false;
}

export type Breach = Advice & { readonly message: string };

export function privacyBreach(member: Field | Method): Breach {
  const getter = member.kind === 'field' ? findAccessor(member, 'getters') : undefined;
  const opening = member.kind === 'field' ? 'declare it in `(var …)`' : 'define it with `defun`';
  return {
    message: `\`${member.name}\` is private to \`${member.owner.name}\``,
    hint: getter ? `read it with \`${getter.name}\`` : `to let other code use it, ${opening}`,
    related: declaredHere(member),
  };
}

export function checkGuard(
  field: Field,
  span: Span,
  scope: Scope,
  assignment: Assignment | null,
): void {
  // A private field has been reported as such.
  if (field.isPrivate || mayAssign(field, scope.owner)) return;
  const { message, ...advice } = guardBreach(field, scope, assignment);
  scope.reporter.error(span, message, advice);
}

export function guardBreach(field: Field, scope: Scope, assignment: Assignment | null): Breach {
  const setter = findAccessor(field, 'setters');
  const canUseSetter = setter !== undefined && !setter.isPrivate;
  const { source } = scope.reporter;
  return {
    message: `\`${field.name}\` is guarded, and only \`${field.owner.name}\` may assign to it`,
    hint: canUseSetter
      ? `call its setter, \`${setter.name}\``
      : `it has no public setter; give \`${field.owner.name}\` a method that changes it`,
    related: declaredHere(setter ?? findAccessor(field, 'getters') ?? field, 'this guards it'),
    fixes: canUseSetter && assignment ? useSetterFix(source, assignment, setter.name) : [],
  };
}

export function compileNameTarget(
  name: Name,
  scope: Scope,
  assignment: Assignment | null,
): CodeNode {
  const isOverwritten = assignment === null || OVERWRITES.has(assignment.op);
  const binding = resolveName(name, scope, isOverwritten ? 'overwrite' : 'update');
  if (binding.kind === 'field' && binding.access !== 'constant') {
    checkGuard(binding, name, scope, assignment);
  } else if (binding.kind === 'variable' && scope.unit.module.owns(binding)) {
    checkListed(name, scope);
  } else if (!isAlwaysAssignable(binding, scope)) {
    reportReadOnly(name, binding, scope);
    return scope.emitNone(name);
  }
  return compileValue(binding, name, scope);
}

function isAlwaysAssignable({ kind }: Binding, { unit }: Scope): boolean {
  if (kind === 'variable') return unit.mayAssignAll === true;
  return kind === 'local' || kind === 'library-member' || kind === 'lost';
}

function checkListed(name: Name, scope: Scope): void {
  const { node, kind, gvars } = scope.outermost;
  if (kind === 'startup' || gvars.has(name.text) || scope.unit.mayAssignAll) return;
  if (node?.kind !== 'function') return;
  const { source } = scope.reporter;
  const message = `\`${name.text}\` is a module variable, and \`${node.name.text}\` may only read it`;
  scope.reporter.error(name, message, () => {
    const header = `${node.keyword} ${source.slice(node.header).replace(/\s+/g, ' ')}`;
    const listed = [...gvars.keys(), name.text].join(' ');
    const edits = [addToClause(source, node, 'gvar', name.text)];
    return {
      hint: `list it after the header: ${header} (gvar ${listed}) do (…)`,
      fixes: [{ title: `Add \`${name.text}\` to (gvar …)`, edits }, ...declareFixes(name, scope)],
    };
  });
}

function reportReadOnly(name: Name, binding: Binding, scope: Scope): void {
  const { module, reporter } = scope.unit;
  const isImported = module.find(name.text) === binding && !module.definitions.has(name.text);
  const message = isImported
    ? `\`${name.text}\` is imported, and imported names are read-only`
    : `\`${name.text}\` is ${describeBinding(binding)}, and cannot be assigned to`;
  const { node } = scope;
  const canDeclare = node !== null && (node.kind !== 'gdefun' || binding.kind === 'library');
  reporter.error(name, message, () => ({
    hint: canDeclare
      ? `for a variable of that name, declare it: (var ${name.text})`
      : 'give the variable another name',
    related: declaredHere(binding),
    fixes: canDeclare ? declareFixes(name, scope) : [],
  }));
}
