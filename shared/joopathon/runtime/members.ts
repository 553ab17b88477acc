import { systemMethodAt, type SystemMethodName } from '../catalog/system-methods';
import { libraryName } from '../catalog/names';
import { mayAssign, mayUse } from '../code/access';
import { defaultInit, standardBuiltin } from './calls';
import { ClassValue, REPR, type Member, type MethodMember } from './classes';
import { EnumValue } from './enums';
import { fail, MESSAGE_SLOT } from './exceptions';
import { hashOfIdentity } from './hashing';
import { LibraryAccess, libraryMembersOf } from './library-members';
import { missingMemberHint } from './member-hints';
import { atomRepr, reprStr, str } from './repr';
import type { Runtime } from './runtime';
import { toStr } from './strings';
import { aType } from './type-name';
import {
  Builtin,
  Callback,
  EnumMember,
  Instance,
  LibraryClass,
  SlotInstance,
  Tuple,
  type Value,
} from './values';

const NAME = libraryName('name');
const VALUE = libraryName('value');

/** One place in the code that reads or assigns a member. */
export class MemberAccess {
  private lastType: ClassValue | null = null;
  private lastMember: Member | undefined;
  /** Of the last member, if that is a field. */
  private lastSlot = -1;
  /** What `super` finds, once it has been asked. */
  private inherited: MethodMember | Builtin | null | undefined;
  private readonly names: readonly string[];
  private readonly library: LibraryAccess;

  constructor(
    /** Its number in `names`. */
    readonly name: number,
    /** The class that the code is written inside. */
    private readonly inside: ClassValue | null,
    private readonly runtime: Runtime,
  ) {
    this.names = runtime.program.names;
    this.library = new LibraryAccess(this.names[name], runtime);
  }

  get(object: Value): Value {
    if (this.lastSlot >= 0 && object instanceof SlotInstance && object.type === this.lastType) {
      return object.slots[this.lastSlot];
    }
    if (object instanceof Tuple) {
      const field = this.library.fieldOf(object);
      if (field !== undefined) return field;
    }
    if (this.isDeclaredBy(object)) {
      const member = this.find(object);
      if (member.kind === 'field') return (object as Instance).get(member.slot);
      if (member.kind !== 'method') return member.value;
      return member.isStatic ? member.closure() : new Callback(object, member.closure());
    }
    const supplied = this.library.get(object);
    if (supplied !== undefined) return supplied;
    if (object instanceof EnumMember && this.name === NAME) return toStr(object.name);
    if (object instanceof EnumMember && this.name === VALUE) return object.value;
    return (object instanceof EnumValue && object.named.get(this.name)) || this.missing(object);
  }

  set(object: Value, value: Value): void {
    const member = this.isDeclaredBy(object) ? this.find(object) : null;
    if (member?.kind === 'field') {
      if (!mayAssign(member, this.inside)) {
        const advice = member.setter === null ? '' : `; call ${this.names[member.setter]}`;
        this.refuse(`is guarded: only ${member.owner.name} may assign to it${advice}`);
      }
      (object as Instance).set(member.slot, value);
    } else if (member?.kind === 'shared') {
      member.value = value;
    } else if (!this.library.set(object, value)) {
      this.get(object);
      this.refuse(`of ${describe(object)} cannot be assigned to`);
    }
  }

  /** The method as `super` finds it, bound to `self`. */
  getInherited(self: Value): Value {
    const found = (this.inherited ??= this.findInherited());
    if (found instanceof Builtin) return new Callback(self, found);
    if (found === null) return this.refuse('is no inherited method');
    return found.isStatic ? found.closure() : new Callback(self, found.closure());
  }

  private findInherited(): MethodMember | Builtin | null {
    const member = this.inside?.inheritedMembers().get(this.name);
    return member?.kind === 'method'
      ? member
      : this.inside && standardMethod(this.inside, this.name);
  }

  /** Whether to look among a class's members, and not among those that the library supplies. */
  private isDeclaredBy(object: Value): object is Instance | ClassValue {
    if (!(object instanceof Instance)) return object instanceof ClassValue;
    return object.type.details === null || object.type.members.has(this.name);
  }

  private find(object: Instance | ClassValue): Member {
    const isInstance = object instanceof Instance;
    const type = isInstance ? object.type : object;
    if (isInstance && type === this.lastType) return this.lastMember!;

    const member = type.members.get(this.name);
    if (!member || (member.kind === 'constant' && type.kind !== 'hedron'))
      return this.missing(object);
    if (!mayUse(member, this.inside)) {
      const setter = member.kind === 'field' ? member.setter : null;
      const advice = setter === null ? '' : `; its setter is ${this.names[setter]}`;
      this.refuse(`is private to ${member.owner.name}${advice}`);
    }
    if (isInstance) {
      this.lastType = type;
      this.lastMember = member;
      this.lastSlot = member.kind === 'field' ? member.slot : -1;
    } else if (!member.isStatic) {
      this.refuse(`belongs to each ${type.name} object, not to the class`);
    }
    return member;
  }

  private missing(object: Value): never {
    const spelling = this.names[this.name];
    const known = [
      ...memberNames(object).map((name) => this.names[name]),
      ...(libraryMembersOf(object, this.runtime)?.all ?? []).map(({ name }) => name),
    ];
    const hint = missingMemberHint(
      object,
      spelling,
      known,
      object instanceof Instance && object.type === this.inside,
    );
    return fail('AttributeError', `${describe(object)} has no member ${spelling}${hint}`);
  }

  private refuse(reason: string): never {
    return fail('AttributeError', `${this.names[this.name]} ${reason}`);
  }
}

const STANDARD_STR = standardBuiltin('(__str__)', 'pure', (self: Instance) => {
  if (self.type.isException) return str(self.get(MESSAGE_SLOT));
  return self.type.hasSystemMethod(REPR) ? reprStr(self) : toStr(atomRepr(self));
});

const STANDARD_REPR = standardBuiltin('(__repr__)', 'pure', (self: Instance) =>
  toStr(atomRepr(self)),
);
const STANDARD_HASH = standardBuiltin('(__hash__)', 'pure', hashOfIdentity);

const STANDARD_EQ = standardBuiltin('(__eq__ other)', 'pure', Object.is);

/** What a class does for a system method that it neither has nor inherits, if it does anything. */
const STANDARD_METHODS: Partial<Record<SystemMethodName, (type: ClassValue) => Builtin>> = {
  __init__: (type) => defaultInit(type),
  __str__: () => STANDARD_STR,
  __eq__: () => STANDARD_EQ,
  __repr__: () => STANDARD_REPR,
  __hash__: () => STANDARD_HASH,
};

function standardMethod(type: ClassValue, name: number): Builtin | null {
  const method = systemMethodAt(name);
  return (method && STANDARD_METHODS[method.name as SystemMethodName]?.(type)) ?? null;
}

function describe(object: Value): string {
  if (object instanceof LibraryClass) return object.entry.name;
  return object instanceof ClassValue || object instanceof EnumValue ? object.name : aType(object);
}

function memberNames(object: Value): number[] {
  if (object instanceof EnumValue) return [...object.named.keys()];
  const type = object instanceof Instance ? object.type : object;
  if (!(type instanceof ClassValue)) return [];
  return [...type.members].filter(([, member]) => mayUse(member, null)).map(([name]) => name);
}
