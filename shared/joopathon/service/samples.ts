/**
 * The checker keeps no table of what the operators accept. It tries the runtime's own on a sample
 * of each type, and so agrees with a run, down to the message.
 */
import { SYSTEM_METHODS } from '../catalog/system-methods';
import { isFloat, isInt, type Scalar } from '../code/scalars';
import type { ClassBinding } from '../resolver/symbols/bindings';
import { allMembers } from '../resolver/symbols/members';
import { ClassValue } from '../runtime/classes';
import { MESSAGE_SLOT, Raised } from '../runtime/exceptions';
import type { Result } from '../runtime/library-entry';
import { Pending, type Later } from '../runtime/pending';
import { textOf, type Str } from '../runtime/strings';
import { Dict, HashSet } from '../runtime/tables';
import { typeName } from '../runtime/type-name';
import { Tuple, type Value } from '../runtime/values';

/** The containers are empty, so that no item can be the cause of a fault. */
const SAMPLES = {
  null: () => null,
  bool: () => true,
  int: () => 1,
  float: () => 0.5,
  str: () => 'a',
  list: () => [],
  tuple: () => new Tuple([]),
  dict: () => new Dict(),
  hashset: () => new HashSet(),
} satisfies Record<string, () => Value>;

export type PlainType = keyof typeof SAMPLES;

/** A built-in type, or a class of which a value is an instance, and not of a subclass. */
export type ExactType = PlainType | ClassBinding;

export function typeOfScalar(value: Scalar): PlainType {
  if (isInt(value)) return 'int';
  return isFloat(value) ? 'float' : (typeName(value) as PlainType);
}

export function typeOfResult(result: Result): PlainType | null {
  if (typeof result !== 'string' || result === 'any') return null;
  if (result === 'small int') return 'int';
  return result === 'list of str' || result === 'list of items' ? 'list' : result;
}

/** Thrown where a trial would go on into the program's own code. */
class ReachesProgram {}

const sampleClasses = new WeakMap<ClassBinding, ClassValue>();

function sampleClassOf(type: ClassBinding): ClassValue {
  const known = sampleClasses.get(type);
  if (known) return known;
  const owner = new ClassValue(type.name, 'class', null, []);
  for (const { name } of allMembers(type)) {
    const system = SYSTEM_METHODS.get(name);
    if (system === undefined) continue;
    owner.declare(system.number, {
      kind: 'method',
      owner,
      isPrivate: false,
      isStatic: false,
      least: system.minArguments,
      most: system.maxArguments,
      function: -1,
      closure() {
        throw new ReachesProgram();
      },
    });
  }
  sampleClasses.set(type, owner);
  return owner;
}

export function sampleOf(type: ExactType): Value {
  return typeof type === 'string' ? SAMPLES[type]() : sampleClassOf(type).create();
}

/** The message of a TypeError; or else the type of the result, which is null if it is not known. */
export type Trial = { readonly fault: string } | { readonly result: PlainType | null };

export function tryOut(work: () => Later<unknown>): Trial {
  try {
    const result = work();
    const name = result instanceof Pending || result === undefined ? '' : typeName(result as Value);
    return { result: Object.hasOwn(SAMPLES, name) ? (name as PlainType) : null };
  } catch (thrown) {
    if (thrown instanceof Raised && thrown.is('TypeError')) {
      return { fault: textOf(thrown.exception.get(MESSAGE_SLOT) as Str) };
    }
    if (thrown instanceof Raised || thrown instanceof ReachesProgram) return { result: null };
    throw thrown;
  }
}
