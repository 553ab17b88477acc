/**
 * Gives each class of a program a class of the host's, whose objects have their fields as properties.
 * Such an object is small, and generated code reaches its members through the host's own caches.
 *
 * A key is made of numbers alone. It tells a member's name, and its owner too if it is restricted, so
 * code that may use one member with a key may use all that have it.
 */
import { Card, NO_CARD, type Tracked } from '../../checkpoints/cards';
import type { ClassValue, FieldMember, MethodMember } from '../runtime/classes';
import { Instance, type Value } from '../runtime/values';
import type { MachineClosure } from './machine-runtime';

/** An object that knows how many were made before it, which is the same in every replay. */
export abstract class NumberedInstance extends Instance implements Tracked {
  declare readonly type: ClassValue;
  declare readonly serial: number;
  declare card: Card;
}

export interface Shape {
  readonly Made: new (serial: number) => NumberedInstance;
  /** The properties that may change: one for each field, and one for the number that `hash` gave. */
  readonly keys: readonly string[];
  readonly changeBits: readonly number[];
}

/** What a write to a field of this name sets in the object's card. Any host holds 30 bits unboxed. */
export function changeBitOf(name: number): number {
  return 2 << (name % 29);
}

/** The same for a field that has no name, and for the hash. */
const OTHER_CHANGE = 1;

export class Shapes {
  private readonly shapes = new Map<ClassValue, Shape>();
  private readonly owners: ClassValue[] = [];

  /** Whether the class is the program's own. */
  has(type: ClassValue): boolean {
    return this.shapes.has(type);
  }

  of(type: ClassValue): Shape {
    let shape = this.shapes.get(type);
    if (!shape) this.shapes.set(type, (shape = this.build(type)));
    return shape;
  }

  fieldKey(name: number, { isPrivate, isGuarded, owner }: FieldMember): string {
    return `f${name}${isPrivate || isGuarded ? this.suffixOf(owner) : ''}`;
  }

  /** Its value is the index of the function. Null if a call with so many arguments needs arranging. */
  methodKey(name: number, method: MethodMember, count: number): string | null {
    if (method.isStatic || !(method.closure() as MachineClosure).routine.takes(count)) return null;
    return `m${name}_${count}${method.isPrivate ? this.suffixOf(method.owner) : ''}`;
  }

  private suffixOf(owner: ClassValue): string {
    if (!this.owners.includes(owner)) this.owners.push(owner);
    return `_${this.owners.indexOf(owner)}`;
  }

  private build(type: ClassValue): Shape {
    const keys = type.initialSlots.map((_, slot) => `s${slot}`);
    const bits = keys.map(() => OTHER_CHANGE);
    const methods: Record<string, number> = {};
    for (const [name, member] of type.members) {
      if (member.kind === 'field') {
        keys[member.slot] = this.fieldKey(name, member);
        bits[member.slot] = changeBitOf(name);
      }
      if (member.kind !== 'method') continue;
      for (let count = member.least; count <= member.closure().code.parameters.length; count++) {
        const key = this.methodKey(name, member, count);
        if (key) methods[key] = member.function;
      }
    }
    const prototype = Object.assign(Object.create(NumberedInstance.prototype), { type }, methods);
    const make = new Function('prototype', 'initial', 'card', sourceOf(keys, bits));
    const shape: Shape = {
      Made: make(prototype, type.initialSlots, NO_CARD),
      keys: [...keys, 'hashed'],
      changeBits: [...bits, OTHER_CHANGE],
    };
    // Whoever goes through an object's properties is after its fields.
    for (const key in prototype) Object.defineProperty(prototype, key, { enumerable: false });
    loosen(new shape.Made(0), keys.length);
    return shape;
  }
}

function sourceOf(fields: readonly string[], bits: readonly number[]): string {
  const switchOver = (write: (key: string, slot: number) => string): string =>
    `switch (slot) { ${fields.map((key, at) => `case ${at}: ${write(key, at)}; return;`).join(' ')} }`;
  return `'use strict';
    function Made(serial) {
      this.serial = serial; this.card = card; this.hashed = 0;
      ${fields.map((key, slot) => `this.${key} = initial[${slot}];`).join(' ')}
    }
    Made.prototype = Object.defineProperties(prototype, Object.getOwnPropertyDescriptors({
      constructor: Made,
      get(slot) { ${switchOver((key) => `return this.${key}`)} },
      set(slot, value) {
        ${switchOver((key, slot) => `this.card.changes |= ${bits[slot]}; this.${key} = value`)}
      },
      get hashSerial() { return this.hashed; },
      set hashSerial(value) { this.card.changes |= ${OTHER_CHANGE}; this.hashed = value; },
    }));
    return Made;`;
}

/** The host would guess from the first objects what each field holds, and pay for each wrong guess. */
function loosen(sample: NumberedInstance, slotCount: number): void {
  const values: Value[] = [null, 0, 0.5];
  for (let slot = 0; slot < slotCount; slot++) values.forEach((value) => sample.set(slot, value));
  Object.assign(sample, { card: new Card(-1, -1), hashSerial: 1 });
}
