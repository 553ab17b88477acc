import { askMethod } from './calls';
import { BOOL, LEN } from './classes';
import { EnumValue } from './enums';
import { fail } from './exceptions';
import { consLength } from './iteration';
import { mapLater, negated, andThen, type Later } from './pending';
import { LibraryObject } from './library-object';
import { isStr } from './strings';
import { WholeFloat, type Int } from '../code/scalars';
import { Table } from './tables';
import { aType, needInt, wrongType } from './type-name';
import { Instance, Pair, Tuple, type Value } from './values';

export function isTrue(value: Value): Later<boolean> {
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'object') return value !== 0 && value !== '';
  if (value === null) return false;
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof Instance) {
    if (value.type.hasSystemMethod(BOOL)) return andThen(askMethod(value, BOOL), needBool);
    return !value.type.hasSystemMethod(LEN) || andThen(lengthOf(value), isTrue);
  }
  if (value instanceof WholeFloat) return value.value !== 0;
  if (value instanceof LibraryObject) return value.isTrue?.() ?? value.size?.() !== 0;
  const hasLength = value instanceof Tuple || value instanceof Table;
  return !hasLength || lengthOf(value) !== 0;
}

function needBool(result: Value): boolean {
  return typeof result === 'boolean'
    ? result
    : wrongType('the result of __bool__', 'a bool', result);
}

export function isFalse(value: Value): Later<boolean> {
  return negated(isTrue(value));
}

export function isOddlyTrue(values: readonly Value[]): Later<boolean> {
  return andThen(mapLater(values, isTrue, null), isOdd);
}

function isOdd(truths: boolean[]): boolean {
  return truths.filter(Boolean).length % 2 === 1;
}

export function lengthOf(value: Value): Later<Int> {
  if (Array.isArray(value)) return value.length;
  if (isStr(value)) return value.length;
  if (value instanceof Tuple) return value.length;
  if (value instanceof Table) return value.size;
  if (value instanceof LibraryObject && value.size) return value.size();
  if (value instanceof EnumValue) return value.length;
  if (value instanceof Pair) return consLength(value);
  if (!(value instanceof Instance && value.type.hasSystemMethod(LEN))) {
    return fail('TypeError', `${aType(value)} has no length`);
  }
  return andThen(askMethod(value, LEN), needLength);
}

export function needLength(result: Value): Int {
  const length = needInt(result, 'the result of __len__');
  return length < 0 ? fail('ValueError', 'the result of __len__ cannot be negative') : length;
}
