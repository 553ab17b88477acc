import type { Place } from '../../language/intelligence';
import type { OutlineKind, OutlineLink, OutlineMark, OutlineNode } from '../../language/outline';
import {
  isDeclared,
  isPrivateMember,
  type Binding,
  type ClassBinding,
  type Declared,
  type Local,
} from '../resolver/symbols/bindings';
import { allMembers, findAccessor, findInherited, isAbstract } from '../resolver/symbols/members';
import type { Module } from '../resolver/symbols/module';
import { documentationOf, kindOf, oneLine, parametersOf } from './describe';

type Outlined = Exclude<Declared, Local>;
type Node = OutlineNode<Place>;

export function idOf(binding: Outlined): string {
  const outer = 'owner' in binding ? idOf(binding.owner) : binding.module.source.path;
  return `${outer}#${binding.name}`;
}

/** The path of the file that an id belongs to, if it is that of a class. */
export function pathOfClassId(id: string): string {
  return id.slice(0, Math.max(0, id.lastIndexOf('#')));
}

export function findClass(module: Module, id: string): ClassBinding | undefined {
  return module.classes.find((type) => idOf(type) === id);
}

export function outlineOf(module: Module): Node[] {
  return inOrder([...module.definitions.values()]).map(nodeOf);
}

export function inheritedOutline(type: ClassBinding): Node[] {
  return allMembers(type).flatMap((member): Node[] => {
    if (member.kind === 'library-member' || member.owner === type) return [];
    const node = nodeOf(member);
    const marks = [...node.marks.filter((mark) => mark !== 'overriding'), 'inherited' as const];
    return [{ ...node, id: `${idOf(type)}#${member.name}`, marks, origin: linkTo(member.owner) }];
  });
}

function inOrder(bindings: Outlined[]): Outlined[] {
  return bindings.sort((a, b) => a.at.start - b.at.start);
}

function nodeOf(binding: Outlined): Node {
  const { source } = binding.module;
  return {
    id: idOf(binding),
    name: binding.name,
    kind: kindOf(binding) as OutlineKind,
    marks: marksOf(binding),
    documentation: documentationOf(binding),
    place: { source, span: binding.at },
    extent: { source, span: 'node' in binding ? binding.node : binding.at },
    children: 'members' in binding ? inOrder([...binding.members.values()]).map(nodeOf) : [],
    ...particularsOf(binding),
  };
}

function particularsOf(binding: Outlined): Partial<Node> {
  const { source } = binding.module;
  switch (binding.kind) {
    case 'class':
      return { base: linkTo(binding.base), does: binding.does.flatMap((c) => linkTo(c) ?? []) };
    case 'function':
      return { parameters: parametersOf(binding.node, source) };
    case 'method': {
      const original = findInherited(binding.owner, binding.name);
      const origin = original?.kind === 'method' ? linkTo(original.owner) : undefined;
      return { parameters: parametersOf(binding.node, source), origin };
    }
    case 'enum': {
      const entries = binding.flavor === 'names' ? [] : binding.node.entries;
      return { detail: entries.map((entry) => oneLine(source, entry)).join(' ') || undefined };
    }
    case 'field':
    case 'variable': {
      const value = binding.node.kind === 'declaration' ? binding.node.value : null;
      const detail = value === null ? undefined : `= ${oneLine(source, value)}`;
      if (binding.kind === 'variable' || binding.access !== 'guarded') return { detail };
      const getter = linkTo(findAccessor(binding, 'getters'));
      return { detail, getter, setter: linkTo(findAccessor(binding, 'setters')) };
    }
    case 'enum-member':
      return {};
  }
}

function marksOf(binding: Outlined): OutlineMark[] {
  const isMethod = binding.kind === 'method';
  const marks: Readonly<Partial<Record<OutlineMark, boolean>>> = {
    abstract: isMethod
      ? isAbstract(binding)
      : binding.kind === 'class' && binding.flavor === 'abstract',
    static: isMethod && binding.isStatic,
    private:
      binding.kind === 'field'
        ? isPrivateMember(binding)
        : 'isPrivate' in binding && binding.isPrivate,
    guarded: binding.kind === 'field' && binding.access === 'guarded',
    overriding: isMethod && findInherited(binding.owner, binding.name)?.kind === 'method',
  };
  return (Object.keys(marks) as OutlineMark[]).filter((mark) => marks[mark]);
}

function linkTo(binding: Binding | null | undefined): OutlineLink | undefined {
  if (!binding) return undefined;
  const isOutlined = isDeclared(binding) && binding.kind !== 'local';
  return { name: binding.name, id: isOutlined ? idOf(binding) : null };
}
