import { isFloat } from '../../code/scalars';
import { takesExactly } from '../../runtime/calls';
import type { ClassValue, FieldMember, MethodMember } from '../../runtime/classes';
import type { Runtime } from '../../runtime/runtime';
import type { Inference } from '../types/inference';
import { FLOAT } from '../types/kinds';
import type { Listing } from './listing';
import { Signalling } from '../types/signalling';
import { Shortcuts } from './shortcuts';

/** Parameters are the cheapest way in for a value, but a function can have only so many. */
const MOST_PARAMETERS = 2000;

/** Which of a function's parameters, and whether its result, are bare doubles. */
export interface Convention {
  readonly parameters: readonly boolean[];
  readonly result: boolean;
}

/**
 * One piece of generated JavaScript. No text of the user's is ever part of it: every name in it is
 * a letter and numbers, and every value but a number is handed in through `use`.
 */
export class Unit {
  readonly runtime: Runtime;
  readonly signalling: Signalling;
  readonly shortcuts: Shortcuts | null;
  /** Without a float among its constants, a program's numbers are likely to be ints. */
  readonly hasFloats: boolean;
  /** The classes that code asks about, by `flagOf`. */
  readonly flagged = new Map<ClassValue, string>();
  private readonly values: unknown[] = [];
  private readonly helpers: string[] = [];
  private readonly ids = new Map<unknown, string>();
  private readonly conventions = new Map<number, Convention>();
  private readonly classIndices = new Map<ClassValue, number>();
  private readonly descendants = new Map<ClassValue, ClassValue[]>();

  constructor(
    readonly inference: Inference,
    readonly listing: Listing | null,
  ) {
    this.runtime = inference.runtime;
    this.hasFloats = inference.program.constants.some(isFloat);
    this.shortcuts = Shortcuts.of(inference);
    this.signalling = new Signalling(inference);
    inference.classes.forEach(({ type }, index) => {
      this.classIndices.set(type, index);
      this.descendants.set(type, []);
      if (type.kind === 'class')
        for (const above of type.ancestors) this.descendants.get(above)?.push(type);
      for (const [name, member] of type.members) {
        if (member.kind === 'method' && !this.conventions.has(member.function)) this.agreeOn(name);
      }
    });
  }

  /** The expression by which the code reaches a value. */
  use(value: unknown): string {
    let id = this.ids.get(value);
    if (id === undefined) {
      // As a property key a string is interned, and so compares by address.
      const kept = typeof value === 'string' ? Object.keys({ [value]: null })[0] : value;
      const at = this.values.push(kept) - 1;
      this.ids.set(value, (id = at < MOST_PARAMETERS ? `k${at}` : `K[${at}]`));
    }
    return id;
  }

  /** Adds a function that is none of the program's own, and gives its name. */
  declare(parameters: string, lines: readonly string[]): string {
    const name = `h${this.helpers.length}`;
    this.helpers.push(`function ${name}(${parameters}) { ${lines.join(' ')} }`);
    return name;
  }

  /** Runs the finished code, and gives what it returns. */
  evaluate(body: string): unknown {
    const direct = this.values.slice(0, MOST_PARAMETERS);
    const parameters = ['K', 'isInteger', 'isArray', 'floor', ...direct.map((_, at) => `k${at}`)];
    const code = [`'use strict';`, body, ...this.helpers].join('\n');
    const run = new Function(...parameters, this.listing?.complete(code, this.values) ?? code);
    return run(this.values, Number.isInteger, Array.isArray, Math.floor, ...direct);
  }

  conventionOf(index: number): Convention {
    const known = this.conventions.get(index);
    if (known) return known;
    const { code, parameters, result } = this.inference.functionAt(index);
    const isCalledByName = code.kind !== 'lambda';
    return {
      parameters: parameters.map(({ type }) => isCalledByName && type.kinds === FLOAT),
      result: isCalledByName && result.type.kinds === FLOAT,
    };
  }

  /** A private member's key differs from class to class, so only its own code can name it. */
  keyOf(name: number, { isPrivate, owner }: FieldMember | MethodMember): string {
    return isPrivate ? `m${name}_${this.classIndices.get(owner)}` : `m${name}`;
  }

  /** The key under which prototypes hold a method for so many arguments, if it takes them. */
  methodKeyOf(name: number, member: MethodMember, count: number): string | null {
    const { code, isReached } = this.inference.functionAt(member.function);
    const fits =
      count >= code.required &&
      count <= code.parameters.length &&
      takesExactly(code, code.parameters.length);
    return isReached && fits && !member.isStatic ? `call${count}${this.keyOf(name, member)}` : null;
  }

  /** The property that is true of a class's objects and of no other value; null if it has none. */
  flagOf(type: ClassValue): string | null {
    const index = this.classIndices.get(type);
    if (index === undefined) return null;
    this.flagged.set(type, `is${index}`);
    return `is${index}`;
  }

  /** The classes that `self` may have in the code of a class or hedron. */
  classesBelow(owner: ClassValue): ClassValue[] {
    return this.descendants.get(owner) ?? [];
  }

  isBareField(name: number): boolean {
    return this.inference.named(name).stored.type.kinds === FLOAT;
  }

  /** One call may reach any method of a name, so they must all take their floats alike. */
  private agreeOn(name: number): void {
    const { methods } = this.inference.named(name);
    const reached = methods.filter(({ isReached }) => isReached);
    const isBare = (at: number): boolean =>
      reached.every(
        ({ parameters }) => at >= parameters.length || parameters[at].type.kinds === FLOAT,
      );
    const longest = reached.reduce((most, { parameters }) => Math.max(most, parameters.length), 0);
    const convention = {
      parameters: Array.from({ length: longest }, (_, at) => isBare(at)),
      result: reached.every(({ result }) => result.type.kinds === FLOAT),
    };
    for (const { index } of methods) this.conventions.set(index, convention);
  }
}
