import type { Program } from '../../code/program';
import { BUILT_IN_TYPES, type BuiltInTypeName } from '../../library/built-ins';
import { LibraryUsage } from '../../library/usage';
import type { LibraryEntry } from '../../runtime/library-entry';
import type { LibraryObject } from '../../runtime/library-object';
import type { LibraryType } from '../../runtime/library-type';
import * as k from './kinds';

/** Null for a type whose values are `LibraryObject`s with no kind of their own. */
const KINDS_BY_NAME: Record<BuiltInTypeName, k.Kinds | null> = {
  str: k.STR,
  list: k.LIST,
  tuple: k.TUPLE,
  dict: k.DICT,
  hashset: k.HASHSET,
  int: k.INT,
  float: k.FLOAT,
  range: k.RANGE,
  generator: null,
};

export function kindsOfType(type: LibraryType): k.Kinds {
  const name = type.name as BuiltInTypeName;
  return (BUILT_IN_TYPES[name] === type ? KINDS_BY_NAME[name] : null) ?? k.OBJECT;
}

/** A variant has the kind of a library object, and that of a dict or a tuple as well. */
export function kindsOfValues(type: LibraryType): k.Kinds {
  const plain = [BUILT_IN_TYPES.dict, BUILT_IN_TYPES.tuple].find((each) => type.isKindOf(each));
  return kindsOfType(type) | (plain ? kindsOfType(plain) : 0);
}

export interface LibraryMethod {
  readonly owner: LibraryType;
  readonly entry: LibraryEntry;
}

/** What the library's types can do in one program, which pays only for those within its reach. */
export class LibraryFacts {
  readonly calledMethods: readonly string[];
  private readonly types: readonly LibraryType[];
  private readonly objectTypes: readonly LibraryType[];
  private readonly members = new Map<number, LibraryMethod[]>();

  constructor(private readonly program: Program) {
    const usage = new LibraryUsage(program);
    this.types = [...usage.types];
    this.calledMethods = usage.calledMethods;
    this.objectTypes = this.types.filter((type) => kindsOfType(type) === k.OBJECT);
  }

  /** Whether a value of these kinds may be an object with this piece of the protocol. */
  mayHave(kinds: k.Kinds, hook: keyof LibraryObject): boolean {
    return (kinds & k.OBJECT) !== 0 && this.objectTypes.some((type) => type.has(hook));
  }

  /** Whether a value of these kinds may be of a type that has this one as its base. */
  mayBeVariantOf(kinds: k.Kinds, plain: LibraryType): boolean {
    return (kinds & k.OBJECT) !== 0 && this.objectTypes.some((type) => type.isKindOf(plain));
  }

  /** Whether the library may carry out an arithmetic operator on operands of these kinds. */
  mayOperate(kinds: k.Kinds): boolean {
    return this.mayHave(kinds, 'operate') || this.mayHave(kinds, 'operateInPlace');
  }

  /** The methods of one name that a value of these kinds may have. */
  methods(kinds: k.Kinds, name: number): LibraryMethod[] {
    return this.named(name).filter(
      ({ owner, entry }) => entry.isCall && kinds & kindsOfType(owner),
    );
  }

  /** The properties of one name that a library object may have, with their owners. */
  objectProperties(name: number): LibraryMethod[] {
    return this.named(name).filter(
      ({ owner, entry }) => !entry.isCall && kindsOfType(owner) === k.OBJECT,
    );
  }

  /** Those that a value of these kinds may have, among which are the details of exceptions. */
  properties(kinds: k.Kinds, name: number): LibraryEntry[] {
    const reach = kinds & k.INSTANCE ? kinds | k.OBJECT : kinds;
    return this.named(name)
      .filter(({ owner, entry }) => !entry.isCall && reach & kindsOfType(owner))
      .map(({ entry }) => entry);
  }

  /** Whether it may have a member of this name of which nothing is known. */
  mayHaveUnlisted(kinds: k.Kinds, name: number): boolean {
    const spelling = this.program.names[name];
    const isOfClass = (type: LibraryType): boolean => !!type.classMembers.find(spelling);
    return (
      this.mayHave(kinds, 'ownMember') || (!!(kinds & k.FUNCTION) && this.types.some(isOfClass))
    );
  }

  covers(object: LibraryObject): boolean {
    return this.types.includes(object.type) && object.type.describes(object);
  }

  private named(name: number): LibraryMethod[] {
    let found = this.members.get(name);
    found ??= this.types.flatMap((owner) => {
      const entry = owner.members.find(this.program.names[name]);
      return entry ? [{ owner, entry }] : [];
    });
    this.members.set(name, found);
    return found;
  }
}
