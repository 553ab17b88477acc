import { systemMethod } from '../catalog/system-methods';
import type { ClassCode } from '../code/program';
import { SlotInstance, type Closure, type Instance, type Value } from './values';

export type Member = FieldMember | SharedMember | MethodMember;

export interface FieldMember {
  readonly kind: 'field';
  readonly owner: ClassValue;
  readonly isPrivate: boolean;
  readonly isGuarded: boolean;
  readonly setter: number | null;
  readonly slot: number;
}

/** A class variable, or a hedron's constant. Subclasses share the member, and so its value. */
export interface SharedMember {
  readonly kind: 'shared' | 'constant';
  readonly owner: ClassValue;
  readonly isPrivate: false;
  value: Value;
}

export interface MethodMember {
  readonly kind: 'method';
  readonly owner: ClassValue;
  readonly isPrivate: boolean;
  readonly isStatic: boolean;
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

/** A class or a hedron. */
export class ClassValue {
  /** All that it declares and inherits, by number in the program's names. */
  readonly members = new Map<number, Member>();
  /** What each field of a new object holds. */
  readonly initialSlots: Value[];
  /** Itself, and every class and hedron above it. */
  readonly ancestors: ReadonlySet<ClassValue>;
  readonly isException: boolean;

  /** Makes an object without running `__init__`. The compiler puts its own maker here. */
  create: () => Instance = () => new SlotInstance(this, this.initialSlots.slice());

  constructor(
    readonly name: string,
    readonly kind: ClassCode['kind'],
    readonly base: ClassValue | null,
    readonly hedrons: readonly ClassValue[],
    isException = false,
  ) {
    this.initialSlots = base ? base.initialSlots.slice() : [];
    this.isException = base ? base.isException : isException;
    const parents = base ? [base, ...hedrons] : hedrons;
    this.ancestors = new Set([this, ...parents.flatMap((parent) => [...parent.ancestors])]);
    for (const [name, member] of this.inheritedMembers()) this.members.set(name, member);
  }

  /**
   * A class in the chain beats any default method. Among those, this class's hedrons beat its
   * base's, and the first listed beats the rest.
   */
  inheritedMembers(): Map<number, Member> {
    const inherited = new Map(this.base?.members);
    for (const hedron of [...this.hedrons].reverse()) {
      for (const [name, member] of hedron.members) {
        const rival = inherited.get(name);
        if (!rival || rival.owner.kind === 'hedron') inherited.set(name, member);
      }
    }
    return inherited;
  }

  addField(
    name: number,
    initial: Value,
    access: Pick<FieldMember, 'isPrivate' | 'isGuarded' | 'setter'>,
  ): void {
    const slot = this.initialSlots.push(initial) - 1;
    this.members.set(name, { kind: 'field', owner: this, ...access, slot });
  }

  method(name: number): Closure | null {
    const member = this.members.get(name);
    return member?.kind === 'method' ? member.closure() : null;
  }
}
