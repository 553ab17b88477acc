import { mayUse } from '../code/access';
import type { Place, Reference } from '../../language/intelligence';
import {
  isDeclared,
  type Binding,
  type ClassBinding,
  type Field,
  type Method,
} from '../resolver/symbols/bindings';
import { ancestorsOf, chainOf } from '../resolver/symbols/members';
import type { Module } from '../resolver/symbols/module';
import { takesKeyword, type Occurrence, type Occurrences } from './occurrences';
import type { Project } from './project';

export function placeOf(binding: Binding | undefined): Place | null {
  if (binding?.kind === 'module') return { source: binding.source, span: { start: 0, end: 0 } };
  return binding && isDeclared(binding)
    ? { source: binding.module.source, span: binding.at }
    : null;
}

export function allClasses(project: Project): ClassBinding[] {
  return project.modules().flatMap((module) => module.classes);
}

/** Every field and method of this name, in any class. */
export function membersNamed(name: string, project: Project): (Field | Method)[] {
  return project
    .modulesMentioning([name])
    .flatMap((module) => module.classes.flatMap((type) => type.members.get(name) ?? []));
}

/** The members that must share a name with this one: those that any one class has together. */
export function familyOf(member: Field | Method, project: Project): Set<Field | Method> {
  const family = new Set([member]);
  if (member.kind === 'field') return family;
  const groups = allClasses(project)
    .map((type) => [type, ...ancestorsOf(type)].flatMap((c) => c.members.get(member.name) ?? []))
    .filter((group) => group.length > 1);
  for (let size = 0; size !== family.size;) {
    size = family.size;
    for (const group of groups) {
      if (group.some((each) => family.has(each))) for (const each of group) family.add(each);
    }
  }
  return family;
}

/** The methods that stand in for a method, or the classes below a class. */
export function findImplementations(binding: Binding | undefined, project: Project): Place[] {
  if (binding?.kind !== 'class' && binding?.kind !== 'method') return [];
  const owner = binding.kind === 'class' ? binding : binding.owner;
  const below = allClasses(project).filter((type) => ancestorsOf(type).includes(owner));
  const found = binding.kind === 'class' ? below : below.map((c) => c.members.get(binding.name));
  return found.flatMap((each) => placeOf(each) ?? []);
}

/** Whether a step or a keyword argument of unknown meaning could turn out to be this binding. */
export function mayMean(occurrence: Occurrence, binding: Binding): boolean {
  if (occurrence.isCertain || occurrence.name.text !== binding.name) return false;
  const { form, receiver, scope } = occurrence;
  if (form === 'keyword') return takesKeyword(binding);
  if (binding.kind === 'enum-member') return receiver === null;
  if (binding.kind !== 'field' && binding.kind !== 'method') return false;
  if (!mayUse(binding, scope.owner)) return false;
  if (receiver?.kind === 'built-in' && receiver.name === 'exception') {
    return binding.owner.flavor === 'hedron' || chainOf(binding.owner).at(-1)?.base !== null;
  }
  // An instance that lacks the member may be of a subclass that has it.
  return receiver === null || receiver.kind === 'instance';
}

/** Where a binding is declared and used, with the uses that may be of it. */
export function findReferences(
  binding: Binding,
  occurrences: Occurrences,
  within: Module | null,
): Reference[] {
  const { project } = occurrences;
  // A call through a base class or a hedron may reach the method too.
  const meanings = new Set<Binding>([binding]);
  for (const owner of binding.kind === 'method' ? ancestorsOf(binding.owner) : []) {
    meanings.add(owner.members.get(binding.name) ?? binding);
  }
  // And a call of an override is a use of what it overrides, which may have no body to call.
  if (binding.kind === 'method') {
    for (const member of membersNamed(binding.name, project)) {
      if (ancestorsOf(member.owner).includes(binding.owner)) meanings.add(member);
    }
  }

  const isConfined = binding.kind === 'local' && binding.role !== 'parameter';
  const only = within ?? (isConfined ? binding.module : null);
  return (only ? [only] : project.modulesMentioning([binding.name])).flatMap((module) => {
    const aliases = [...module.imports].filter(([, imported]) => imported.binding === binding);
    const spellings = [binding.name, ...aliases.map(([alias]) => alias)];
    const { writes } = project.analysis(module);
    return occurrences
      .in(module, ({ text }) => spellings.includes(text))
      .flatMap((each): Reference[] => {
        const meant = each.binding;
        const isDeclaration = meant !== undefined && isDeclared(meant) && meant.at === each.name;
        const isMatch = meant ? meanings.has(meant) : mayMean(each, binding);
        if (!isMatch || (isDeclaration && meant !== binding)) return [];
        const use = writes.has(each.name) ? 'write' : 'read';
        return [
          { source: module.source, span: each.name, role: isDeclaration ? 'declaration' : use },
        ];
      });
  });
}
