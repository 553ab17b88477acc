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
    for (const [name, member] of this.inheritedMembers()) this.members.set(name, member);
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
    this.members.set(name, member);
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
    const member = this.members.get(number);
    if (member === undefined) return false;
    return systemMethodAt(number)!.claims(member.kind === 'method' ? member : null);
  }

  method(name: number): Closure | null {
    const member = this.members.get(name);
    return member?.kind === 'method' ? member.closure() : null;
  }
}
