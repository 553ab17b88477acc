/** The little that the editor can know of a value without running anything. */
import { hyphenated } from '../catalog/spelling';
import { BUILT_IN_TYPES } from '../library/built-ins';
import type { LibraryEntry, ResultKind } from '../runtime/library-entry';
import type { LibraryType } from '../runtime/library-type';
import {
  isNamespace,
  isOfClass,
  type Binding,
  type ClassBinding,
  type LibraryMember,
} from '../resolver/symbols/bindings';
import {
  EXCEPTION_FIELDS,
  libraryField,
  libraryMember,
} from '../resolver/symbols/library-bindings';
import { allMembers, ancestorsOf, findMember } from '../resolver/symbols/members';
import { exportsOf } from '../resolver/symbols/namespaces';

export type Type =
  | { readonly kind: 'instance'; readonly of: ClassBinding }
  /** The class, enum, function or module itself. */
  | { readonly kind: 'itself'; readonly binding: Binding }
  /** `item` is a guess at what iterating over it gives. Only an `object` has `of`. */
  | {
      readonly kind: 'built-in';
      readonly name: BuiltInName;
      readonly item?: Type | null;
      readonly of?: LibraryType;
    }
  /** Only ever null, which says nothing of what it will be. */
  | { readonly kind: 'nothing' };

const CONTAINERS = ['str', 'list', 'tuple', 'dict', 'hashset'] as const;

/** A `plain` value is a number or a bool, and an `object` is of any other type of the library. */
export type BuiltInName = (typeof CONTAINERS)[number] | 'object' | 'exception' | 'member' | 'plain';

export const NOTHING: Type = { kind: 'nothing' };

export function builtIn(name: BuiltInName, item: Type | null = null): Type {
  return { kind: 'built-in', name, item };
}

export function generatorOf(item: Type | null): Type {
  return { kind: 'built-in', name: 'object', of: BUILT_IN_TYPES.generator, item };
}

function bindingsOf(...types: LibraryType[]): Map<string, LibraryMember> {
  const entries = types.flatMap(({ members }) => members.all);
  return new Map(entries.map((entry) => [entry.name, libraryMember(entry)]));
}

export const BUILT_IN_MEMBERS = new Map<BuiltInName, ReadonlyMap<string, LibraryMember>>([
  ...CONTAINERS.map((name) => [name, bindingsOf(BUILT_IN_TYPES[name])] as const),
  ['plain', bindingsOf(BUILT_IN_TYPES.int, BUILT_IN_TYPES.float)],
  ['exception', EXCEPTION_FIELDS],
  [
    'member',
    new Map([
      ['name', libraryField('name', 'str', 'The name of this member of an enum.')],
      ['value', libraryField('value', 'int', 'The position of this member in its enum, from 0.')],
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
  if (a.kind === 'built-in' && b.kind === 'built-in' && a.name === b.name && a.of === b.of)
    return a.item ? a : b;
  return a.kind === 'itself' && b.kind === 'itself' && a.binding === b.binding ? a : null;
}

/** All that may follow a value of this type in a `:`, private members too. */
export function membersOf(type: Type): Binding[] {
  if (type.kind === 'instance') return allMembers(type.of);
  if (type.kind === 'built-in') {
    return [...((type.of ? bindingsOf(type.of) : BUILT_IN_MEMBERS.get(type.name))?.values() ?? [])];
  }
  if (type.kind === 'nothing') return [];
  const { binding } = type;
  if (isNamespace(binding)) return exportsOf(binding);
  if (binding.kind === 'library' && binding.entry.kind === 'class') {
    const [made] = binding.entry.returns;
    return typeof made === 'string' ? [] : made.classMembers.all.map(libraryMember);
  }
  if (binding.kind === 'library') return binding.entry.classMembers?.all.map(libraryMember) ?? [];
  if (binding.kind === 'enum') return [...binding.members.values()];
  return binding.kind === 'class' ? allMembers(binding).filter(isOfClass) : [];
}

export function memberOf(type: Type, name: string): Binding | undefined {
  if (type.kind === 'instance') return findMember(type.of, name);
  if (type.kind === 'itself' && type.binding.kind === 'class')
    return findMember(type.binding, name);
  if (type.kind === 'itself' && type.binding.kind === 'enum') return type.binding.members.get(name);
  if (type.kind === 'itself' && type.binding.kind === 'module') {
    return type.binding.definitions.get(name);
  }
  return membersOf(type).find((member) => member.name === hyphenated(name));
}

const PLAIN = builtIn('plain');

const RESULT_TYPES: Readonly<Record<ResultKind, Type | null>> = {
  null: NOTHING,
  bool: PLAIN,
  int: PLAIN,
  'small int': PLAIN,
  float: PLAIN,
  str: builtIn('str'),
  list: builtIn('list'),
  'list of str': builtIn('list', builtIn('str')),
  'list of items': builtIn('list'),
  tuple: builtIn('tuple'),
  dict: builtIn('dict'),
  hashset: builtIn('hashset'),
  any: null,
};

/** What one of the library's functions, methods or constants gives, as its row says. */
export function libraryResult({ returns }: LibraryEntry): Type | null {
  return returns
    .map((of): Type | null =>
      typeof of === 'string' ? RESULT_TYPES[of] : { kind: 'built-in', name: 'object', of },
    )
    .reduce((all, type) => all && type && join(all, type));
}
