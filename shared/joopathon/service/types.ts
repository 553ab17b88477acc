/** The little that the editor can know of a value without running anything. */
import { METHODS, type TypeWithMethods } from '../catalog/methods';
import {
  isNamespace,
  isOfClass,
  type Binding,
  type ClassBinding,
  type LibraryMember,
} from '../resolver/bindings';
import { EXCEPTION_FIELDS, libraryField } from '../resolver/library-bindings';
import { allMembers, ancestorsOf, findMember } from '../resolver/members';
import { exportsOf } from '../resolver/namespaces';

export type Type =
  | { readonly kind: 'instance'; readonly of: ClassBinding }
  /** The class, enum, function or module itself. */
  | { readonly kind: 'itself'; readonly binding: Binding }
  /** `item` is a guess at what iterating over it gives. */
  | { readonly kind: 'built-in'; readonly name: BuiltInName; readonly item?: Type | null }
  /** Only ever null, which says nothing of what it will be. */
  | { readonly kind: 'nothing' };

/** A `plain` value, such as a number, has no members. */
export type BuiltInName = TypeWithMethods | 'exception' | 'member' | 'plain';

export const NOTHING: Type = { kind: 'nothing' };

export function builtIn(name: BuiltInName, item: Type | null = null): Type {
  return { kind: 'built-in', name, item };
}

export const BUILT_IN_MEMBERS = new Map<string, ReadonlyMap<string, LibraryMember>>([
  ...Object.entries(METHODS).map(([type, methods]) => {
    const members = [...methods].map(([name, signature]): [string, LibraryMember] => {
      return [name, { kind: 'library-member', name, signature }];
    });
    return [type, new Map(members)] as const;
  }),
  ['exception', EXCEPTION_FIELDS],
  [
    'member',
    new Map([
      ['name', libraryField('name', 'The name of this member of an enum.')],
      ['value', libraryField('value', 'The position of this member in its enum, from 0.')],
    ]),
  ],
]);

/** The type that fits a value of either type, or null. */
export function join(a: Type, b: Type): Type | null {
  if (a.kind === 'nothing') return b;
  if (b.kind === 'nothing') return a;
  if (a.kind === 'instance' && b.kind === 'instance') {
    const others = new Set([b.of, ...ancestorsOf(b.of)]);
    const common = [a.of, ...ancestorsOf(a.of)].find((type) => others.has(type));
    return common ? { kind: 'instance', of: common } : null;
  }
  if (a.kind === 'built-in' && b.kind === 'built-in' && a.name === b.name) return a.item ? a : b;
  return a.kind === 'itself' && b.kind === 'itself' && a.binding === b.binding ? a : null;
}

/** All that may follow a value of this type in a `:`, private members too. */
export function membersOf(type: Type): Binding[] {
  if (type.kind === 'instance') return allMembers(type.of);
  if (type.kind === 'built-in') return [...(BUILT_IN_MEMBERS.get(type.name)?.values() ?? [])];
  if (type.kind === 'nothing') return [];
  const { binding } = type;
  if (isNamespace(binding)) return exportsOf(binding);
  if (binding.kind === 'enum') return [...binding.members.values()];
  return binding.kind === 'class' ? allMembers(binding).filter(isOfClass) : [];
}

export function memberOf(type: Type, name: string): Binding | undefined {
  if (type.kind === 'instance') return findMember(type.of, name);
  if (type.kind === 'itself' && type.binding.kind === 'class')
    return findMember(type.binding, name);
  if (type.kind === 'built-in') return BUILT_IN_MEMBERS.get(type.name)?.get(name);
  if (type.kind === 'itself' && type.binding.kind === 'enum') return type.binding.members.get(name);
  if (type.kind === 'itself' && type.binding.kind === 'module') {
    return type.binding.definitions.get(name);
  }
  return membersOf(type).find((member) => member.name === name);
}

const BY_RESULT: Readonly<Partial<Record<BuiltInName, string>>> = {
  str: `bin chr hex input oct repr str typeof read dumps capitalize center join ljust lower lstrip
    replace rjust rstrip strip title upper zfill`,
  list: `enumerate filter list map reversed sorted zip argv listdir split splitlines items keys
    values`,
  tuple: 'divmod totuple',
  dict: 'todict',
  hashset: 'hashset',
  plain: 'abs bool float int isinstance len ord pow range round every some count index find',
};

const LIBRARY_RESULTS = new Map(
  Object.entries(BY_RESULT).flatMap(([type, names]) => {
    return names.split(/\s+/).map((name) => [name, type as BuiltInName] as const);
  }),
);

/** What one of the library's functions, methods or constants gives, where that is always the same. */
export function libraryResult(name: string): Type | null {
  const type = LIBRARY_RESULTS.get(name);
  if (type === undefined) return null;
  return builtIn(type, name.startsWith('split') ? builtIn('str') : null);
}
