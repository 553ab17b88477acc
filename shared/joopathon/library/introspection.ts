/** The built-in functions that ask what sort of thing a value is. */
import { isFloat, isInt, type Int } from '../code/scalars';
import { CALL, ClassValue } from '../runtime/classes';
import { EnumValue } from '../runtime/enums';
import { LibraryObject } from '../runtime/library-object';
import { hashOf, ownHash } from '../runtime/lookup';
import { isInstanceOf } from '../runtime/operators';
import type { Later } from '../runtime/pending';
import { Range } from '../runtime/range';
import { define } from '../runtime/rows';
import { isStr, toStr } from '../runtime/strings';
import { Dict, HashSet } from '../runtime/tables';
import { typeName, wrongType } from '../runtime/type-name';
import { Builtin, Instance, isFunction, LibraryClass, Tuple, type Value } from '../runtime/values';
import { protocolOf } from '../runtime/variants';
import { DICT } from './dict-methods';

/** The functions that stand for a built-in type, each with the test for a value of that type. */
export const TYPE_TESTS = new Map<string, (value: Value) => boolean>([
  ['int', isInt],
  ['float', isFloat],
  ['str', isStr],
  ['bool', (value) => typeof value === 'boolean'],
  ['list', Array.isArray],
  ['totuple', (value) => value instanceof Tuple],
  ['todict', (value) => value instanceof Dict],
  ['hashset', (value) => value instanceof HashSet],
  ['range', (value) => value instanceof Range],
]);

function testFor(type: Value): ((value: Value) => boolean) | undefined {
  return type instanceof Builtin ? TYPE_TESTS.get(type.entry.qualifiedName) : undefined;
}

function isType(value: Value): boolean {
  if (value instanceof LibraryObject) return value.hasInstance !== undefined;
  const isClass =
    value instanceof ClassValue || value instanceof EnumValue || value instanceof LibraryClass;
  return isClass || testFor(value) !== undefined;
}

function notAType(subject: string, value: Value): never {
  const functions = [...TYPE_TESTS.keys()].join(' ');
  return wrongType(subject, `a class, a hedron, an enum or one of ${functions}`, value);
}

function isinstance(value: Value, type: Value): boolean {
  if (type instanceof ClassValue || type instanceof EnumValue) return isInstanceOf(value, type);
  if (type instanceof Tuple) return type.items.some((item) => isinstance(value, item));
  if (type instanceof LibraryClass) {
    return protocolOf(value)?.type.isKindOf(type.type) ?? false;
  }
  if (type instanceof LibraryObject && type.hasInstance) return type.hasInstance(value);
  return testFor(type)?.(value) ?? notAType('the second argument of isinstance', type);
}

function issubclass(type: Value, base: Value): boolean {
  if (base instanceof Tuple) return base.items.some((item) => issubclass(type, item));
  if (!isType(type)) notAType('the first argument of issubclass', type);
  if (!isType(base)) notAType('the second argument of issubclass', base);
  if (type instanceof ClassValue) return base instanceof ClassValue && type.ancestors.has(base);
  if (type instanceof LibraryClass && base instanceof LibraryClass) {
    return type.type.isKindOf(base.type);
  }
  const plain = base instanceof Builtin ? base.entry.qualifiedName : null;
  if (plain === 'todict' && type instanceof LibraryClass) return type.type.isKindOf(DICT);
  // The only classes that are made while a program runs are those of named tuples.
  return type === base || (plain === 'totuple' && type instanceof LibraryObject);
}

function callable(value: Value): boolean {
  if (value instanceof Instance) return value.type.method(CALL) !== null;
  if (value instanceof LibraryObject) return value.call !== undefined;
  return isFunction(value) || value instanceof ClassValue;
}

function hash(value: Value): Later<Int> {
  return value instanceof Instance && value.type.hasOwnHash ? ownHash(value) : hashOf(value);
}

export const INTROSPECTION = [
  define('(typeof x)', 'str', 'pure', "The name of a value's type or class.", (value: Value) =>
    toStr(typeName(value)),
  ),
  define(
    '(isinstance x type)',
    'bool',
    'pure',
    'Whether x is of a class, hedron, enum or built-in type, or of any in a tuple.',
    isinstance,
  ),
  define(
    '(issubclass class type)',
    'bool',
    'pure',
    'Whether a class is the type or lies below it, or below any in a tuple.',
    issubclass,
  ),
  define('(callable x)', 'bool', 'pure', 'Whether x can be called.', callable),
  define('(hash x)', 'int', 'pure', 'An int that is the same for equal keys.', hash),
];
