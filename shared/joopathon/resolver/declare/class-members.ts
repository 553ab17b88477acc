import { restrictionsOf } from '../../code/access';
import type { Declaration, Expression, FunctionDefinition } from '../../syntax/tree';
import {
  describeBinding,
  isPrivateMember,
  type ClassBinding,
  type Field,
  type Method,
} from '../symbols/bindings';
import { addMethodsFix, methodStub } from '../symbols/edits';
import { accessorNames, findInherited, findMember, isAbstract } from '../symbols/members';
import type { ProgramBuilder } from '../symbols/program-builder';
import { declaredHere, listNames } from '../symbols/reporter';

/** Fills in the members of a class whose ancestors are complete. */
export function declareMembers(owner: ClassBinding, builder: ProgramBuilder): void {
  const { node, module } = owner;
  const methodNames = new Set(node.methods.map((method) => method.name.text));
  const declareField = (field: Declaration, access: Field['access']): void => {
    const { name: at } = field;
    add({
      kind: 'field',
      name: at.text,
      at,
      module,
      owner,
      node: field,
      access,
      ...restrictionsOf(access),
    });
  };

  for (const field of node.vars) {
    const { getters, setters } = accessorNames(field.name.text);
    const isGuarded = [...getters, ...setters].some((name) => methodNames.has(name));
    declareField(field, isGuarded ? 'guarded' : 'public');
  }
  for (const field of node.ivars) declareField(field, 'private');
  for (const field of node.cvars) declareField(field, 'shared');
  for (const field of node.constants) declareField(field, 'constant');
  for (const method of node.methods) {
    checkDecorators(method, owner);
    add({
      kind: 'method',
      name: method.name.text,
      at: method.name,
      module,
      owner,
      node: method,
      isPrivate: method.keyword === 'idefun',
      isStatic: isStatic(method),
      index: method.body === null ? null : builder.reserveFunction(),
    });
  }
}

export function isStatic(method: FunctionDefinition): boolean {
  return method.decorators.some(isStaticMark);
}

function isStaticMark(decorator: Expression): boolean {
  return decorator.kind === 'name' && decorator.text === 'static';
}

function checkDecorators(method: FunctionDefinition, { module }: ClassBinding): void {
  for (const decorator of method.decorators) {
    if (isStaticMark(decorator) || decorator.kind === 'error') continue;
    const isFromPython = /^(static|class)method$/.test(module.source.slice(decorator));
    module.reporter.error(decorator, 'a method takes no decorator but `static`', {
      hint: isFromPython
        ? 'write (decor static)'
        : 'decorate a function of the module, and call that from the method',
    });
  }
}

function add(member: Field | Method): void {
  const { owner, name, at } = member;
  if (name === '') return;
  const first = owner.members.get(name);
  if (first !== undefined) return owner.module.reporter.declaredTwice(at, first.at);
  checkRepeat(member);
  owner.members.set(name, member);
  owner.namesInTree.add(name);
}

function checkRepeat(member: Field | Method): void {
  const { owner, name, at } = member;
  const inherited = findInherited(owner, name);
  if (inherited === undefined) return;
  const isOverridable = inherited.kind === 'method' && !inherited.isPrivate;
  if (isOverridable && member.kind === 'method' && !member.isPrivate) return;

  const origin = inherited.kind === 'library-member' ? 'Exception' : inherited.owner.name;
  const what = inherited.kind === 'library-member' ? 'a field' : describeBinding(inherited);
  const privacy = isPrivateMember(inherited) ? what.replace('a ', 'a private ') : what;
  const isHidingPublic = isOverridable && member.kind === 'method';
  owner.module.reporter.error(at, `\`${name}\` is already ${privacy} of \`${origin}\``, {
    hint: isHidingPublic
      ? 'a method that overrides a public one is public too: write `defun`'
      : 'only a public method may be declared again; give this one another name',
    related: declaredHere(inherited),
  });
}

/** Works out which abstract methods a class still lacks, which only an `abclass` or hedron may. */
export function checkAbstractMethods(type: ClassBinding): void {
  const promised = new Map<string, Method>();
  const own = [...type.members.values()].filter((member) => member.kind === 'method');
  const parents = type.base?.kind === 'class' ? [type.base, ...type.does] : type.does;
  for (const method of [...own.filter(isAbstract), ...parents.flatMap((p) => p.unimplemented)]) {
    if (!promised.has(method.name)) promised.set(method.name, method);
  }
  type.unimplemented = [...promised.values()].filter(({ name }) => {
    const found = findMember(type, name);
    return found?.kind !== 'method' || found.isPrivate || isAbstract(found);
  });

  // A member of its own by that name has been reported as a repeat, or by the parser.
  const missing = type.unimplemented.filter(({ name }) => !type.members.has(name));
  if (type.flavor !== 'class' || type.hasLostAncestor || missing.length === 0) return;
  const names = listNames(missing.map((method) => method.name));
  const noun = missing.length === 1 ? 'method' : 'methods';
  type.module.reporter.error(
    type.at,
    `\`${type.name}\` lacks the abstract ${noun} ${names}`,
    () => ({
      hint: `define ${missing.length === 1 ? 'it' : 'them'}, or make \`${type.name}\` an \`abclass\``,
      related: missing.flatMap((method) => {
        return declaredHere(method, `\`${method.owner.name}\` asks for \`${method.name}\` here`);
      }),
      fixes: [addMethodsFix('Add the missing abstract methods', type, missing.map(methodStub))],
    }),
  );
}
