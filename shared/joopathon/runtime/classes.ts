import { FIRST_PROGRAM_NAME } from '../catalog/names';
import { systemMethod, systemMethodAt, type MethodHeading } from '../catalog/system-methods';
import { hedronsInOrder, inheritedMember } from '../code/inheritance';
import type { ClassCode } from '../code/program';
import type { LibraryType } from './library-type';
import { SlotInstance, type Closure, type Instance, type Value } from './values';

export type Member = FieldMember | SharedMember | MethodMember;

export interface FieldMember {
  readonly kind: 'field';
  readonly owner: ClassValue;
  readonly isPrivate: boolean;
  readonly isGuarded: boolean;
  readonly isStatic: false;
  readonly setter: number | null;
  readonly slot: number;
}

/** A class variable, or a hedron's constant. Subclasses share the member, and so its value. */
export interface SharedMember {
  readonly kind: 'shared' | 'constant';
  readonly owner: ClassValue;
  readonly isPrivate: false;
  readonly isStatic: true;
  value: Value;
}

export interface MethodMember extends MethodHeading {
  readonly kind: 'method';
  readonly owner: ClassValue;
  /** Its index among the program's functions. */
  readonly function: number;
  readonly closure: () => Closure;
}

export const INIT = systemMethod('__init__').number;
export const STR = systemMethod('__str__').number;
export const EQ = systemMethod('__eq__').number;
export const LT = systemMethod('__lt__').number;
export const LEN = systemMethod('__len__').number;
export const CALL = systemMethod('__call__').number;
export const ADD = systemMethod('__add__').number;
export const SUB = systemMethod('__sub__').number;
export const MUL = systemMethod('__mul__').number;
export const DIV = systemMethod('__div__').number;
export const GET_ITEM = systemMethod('__getitem__').number;
export const SET_ITEM = systemMethod('__setitem__').number;
export const CONTAINS = systemMethod('__contains__').number;
export const ITER = systemMethod('__iter__').number;
export const NEXT = systemMethod('__next__').number;
export const REPR = systemMethod('__repr__').number;
export const FORMAT = systemMethod('__format__').number;
export const HASH = systemMethod('__hash__').number;
export const BOOL = systemMethod('__bool__').number;
export const TO_INT = systemMethod('__int__').number;
export const TO_FLOAT = systemMethod('__float__').number;
export const NEG = systemMethod('__neg__').number;
export const ABS = systemMethod('__abs__').number;
export const LE = systemMethod('__le__').number;
export const GT = systemMethod('__gt__').number;
export const GE = systemMethod('__ge__').number;
export const MOD = systemMethod('__mod__').number;
export const IDIV = systemMethod('__idiv__').number;
export const POW = systemMethod('__pow__').number;
export const AND = systemMethod('__and__').number;
export const OR = systemMethod('__or__').number;
export const XOR = systemMethod('__xor__').number;
export const RADD = systemMethod('__radd__').number;
export const RSUB = systemMethod('__rsub__').number;
export const RMUL = systemMethod('__rmul__').number;
export const RDIV = systemMethod('__rdiv__').number;
export const DEL_ITEM = systemMethod('__delitem__').number;
export const REVERSED = systemMethod('__reversed__').number;
export const COPY = systemMethod('__copy__').number;
export const DEEP_COPY = systemMethod('__deepcopy__').number;

/** A class or a hedron. */
export class ClassValue {
  /** All that it declares and inherits, by number in the program's names. */
  readonly members = new Map<number, Member>();
  /** Only what it declares itself. */
  private readonly declared = new Map<number, Member>();
  /** Every hedron that it does, however indirectly, in the order in which defaults win. */
  readonly hedrons: readonly ClassValue[];
  /** What each field of a new object holds. */
  readonly initialSlots: Value[];
  /** Itself, and every class and hedron above it. */
  readonly ancestors: ReadonlySet<ClassValue>;
  readonly isException: boolean;
  /** The further members of an exception that a library module defines. */
  details: LibraryType | null;
  /** By number, 1 for each of its system methods. */
  private readonly claimed = new Uint8Array(FIRST_PROGRAM_NAME);
  /** Whether `__hash__` decides the hash of its objects. */
  hasOwnHash = false;
  /** How many of its objects have been hashed by their identity. */
  hashedCount = 0;

  /** By number, quick ways to the answer of a system method, which decline with undefined. */
  readonly shortcuts: ((self: Instance, other: Value) => Value | undefined)[] = [];

  /** Makes an object without running `__init__`. The compiler puts its own maker here. */
  create: () => Instance = () => new SlotInstance(this, this.initialSlots.slice());

  constructor(
    readonly name: string,
    readonly kind: ClassCode['kind'],
    readonly base: ClassValue | null,
    does: readonly ClassValue[],
    isException = false,
  ) {
    this.initialSlots = base ? base.initialSlots.slice() : [];
    this.isException = base ? base.isException : isException;
    this.details = base?.details ?? null;
    this.hedrons = hedronsInOrder(does, base);
    this.ancestors = new Set([this, ...(base?.ancestors ?? []), ...this.hedrons]);
    for (const [name, member] of this.inheritedMembers()) this.include(name, member);
  }

  /** What it would have if it declared nothing. Abstract methods are no members here. */
  inheritedMembers(): Map<number, Member> {
    const offers = new Map<number, Member[]>();
    for (const hedron of this.hedrons) {
      for (const [name, member] of hedron.declared) {
        if (offers.has(name)) offers.get(name)!.push(member);
        else offers.set(name, [member]);
      }
    }
    const inherited = new Map(this.base?.members);
    for (const [name, ofHedrons] of offers) {
      const ofBase = inherited.get(name);
      const ofChain = ofBase && ofBase.owner.kind !== 'hedron' ? [ofBase] : [];
      inherited.set(
        name,
        inheritedMember(ofChain, ofHedrons, () => true)!,
      );
    }
    return inherited;
  }

  declare(name: number, member: Member): void {
    this.declared.set(name, member);
    this.include(name, member);
  }

  private include(name: number, member: Member): void {
    this.members.set(name, member);
    const system = systemMethodAt(name);
    if (system === undefined) return;
    this.claimed[name] = Number(system.claims(member.kind === 'method' ? member : null));
    this.hasOwnHash = this.keepsHash();
  }

  addField(
    name: number,
    initial: Value,
    access: Pick<FieldMember, 'isPrivate' | 'isGuarded' | 'setter'>,
  ): void {
    const slot = this.initialSlots.push(initial) - 1;
    this.declare(name, { kind: 'field', owner: this, ...access, isStatic: false, slot });
  }

  /** Whether the language is to call the member that has this system method's number. */
  hasSystemMethod(number: number): boolean {
    return this.claimed[number] === 1;
  }

  /** As in Python, a class that declares `__eq__` anew loses the `__hash__` of its base. */
  private keepsHash(): boolean {
    if (!this.hasSystemMethod(HASH)) return false;
    const { owner } = this.members.get(HASH)!;
    const decider = this.members.get(EQ)?.owner ?? owner;
    return decider === owner || owner.kind === 'hedron' || !decider.ancestors.has(owner);
  }

  method(name: number): Closure | null {
    const member = this.members.get(name);
    return member?.kind === 'method' ? member.closure() : null;
  }
}
