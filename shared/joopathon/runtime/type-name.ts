import { ClassValue } from './classes';
import { EnumValue } from './enums';
import { fail } from './exceptions';
import { LibraryObject } from './library-object';
import { isStr, type Str } from './strings';
import { isInt, isNumeric, type Int } from '../code/scalars';
import { Dict, HashSet } from './tables';
import { EnumMember, Instance, LibraryClass, Pair, SymbolValue, Tuple, type Value } from './values';
import { isVariant } from './variants';

/** The result of `typeof`. */
export function typeName(value: Value): string {
  if (value === null) return 'null';
  if (isStr(value)) return 'str';
  if (typeof value === 'boolean') return 'bool';
  if (isNumeric(value)) return isInt(value) ? 'int' : 'float';
  if (Array.isArray(value)) return 'list';
  if (value instanceof Instance) return value.type.name;
  if (value instanceof LibraryObject || isVariant(value)) return value.typeName;
  if (value instanceof Tuple) return 'tuple';
  if (value instanceof Dict) return 'dict';
  if (value instanceof HashSet) return 'hashset';
  if (value instanceof Pair) return 'pair';
  if (value instanceof SymbolValue) return 'symbol';
  if (value instanceof EnumMember) return 'member';
  if (value instanceof ClassValue || value instanceof EnumValue) return 'class';
  return value instanceof LibraryClass ? 'class' : 'function';
}

/** The type as a message names it: "an int", "a Point", "null". */
export function aType(value: Value): string {
  return value === null ? 'null' : withArticle(typeName(value));
}

export function withArticle(name: string): string {
  return `${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`;
}

export function wrongType(subject: string, wanted: string, value: Value): never {
  return fail('TypeError', `${subject} must be ${wanted}, not ${aType(value)}`);
}

export function needInt(value: Value, subject: string): Int {
  return isInt(value) ? value : wrongType(subject, 'an int', value);
}

export function needStr(value: Value, subject: string): Str {
  return isStr(value) ? value : wrongType(subject, 'a str', value);
}

/** The text of a string, in the host's units. */
export function needString(value: Value, subject: string): string {
  return typeof value === 'string' ? value : needStr(value, subject).toString();
}
