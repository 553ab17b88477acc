/** What needs no import: the built-in functions and exceptions, and the built-in types' methods. */
import { EXCEPTIONS } from '../catalog/exceptions';
import { isFloat, isInt } from '../code/scalars';
import { EXCEPTION_CLASSES } from '../runtime/exceptions';
import { GENERATOR } from '../runtime/generator';
import { Entries } from '../runtime/library-entry';
import { LibraryObject } from '../runtime/library-object';
import { LibraryType } from '../runtime/library-type';
import { RANGE } from '../runtime/range';
import { exception } from '../runtime/rows';
import { isStr } from '../runtime/strings';
import { Dict, HashSet } from '../runtime/tables';
import { Tuple, type Value } from '../runtime/values';
import { isVariant } from '../runtime/variants';
import { listMethods, TUPLE } from './collection-methods';
import { CONVERSIONS } from './conversions';
import { DICT } from './dict-methods';
import { INTROSPECTION } from './introspection';
import { ITERATOR_FUNCTIONS } from './iterators';
import { floatMethods, intMethods } from './number-methods';
import { NUMBER_FUNCTIONS } from './numbers';
import { ORDERING } from './ordering';
import { PAIR_FUNCTIONS } from './pairs';
import { SEQUENCE_FUNCTIONS } from './sequences';
import { hashsetMethods } from './set-methods';
import { STR } from './strings/methods';
import { PROGRAM_FUNCTIONS } from './system';

export const BUILT_INS = new Entries([
  ...CONVERSIONS,
  ...INTROSPECTION,
  ...NUMBER_FUNCTIONS,
  ...SEQUENCE_FUNCTIONS,
  ...ITERATOR_FUNCTIONS,
  ...ORDERING,
  ...PAIR_FUNCTIONS,
  ...PROGRAM_FUNCTIONS,
  ...EXCEPTIONS.map(([name, help]) => exception(EXCEPTION_CLASSES[name], help)),
]);

/** The types that any program may meet, whatever it names. */
export const BUILT_IN_TYPES = {
  str: STR,
  list: new LibraryType('list', { members: listMethods }),
  tuple: TUPLE,
  dict: DICT,
  hashset: new LibraryType('hashset', { members: hashsetMethods }),
  int: new LibraryType('int', { members: intMethods }),
  float: new LibraryType('float', { members: floatMethods }),
  range: RANGE,
  generator: GENERATOR,
};

export type BuiltInTypeName = keyof typeof BUILT_IN_TYPES;

/** Where a value's members are listed, unless the program itself declares them. */
export function libraryTypeOf(value: Value): LibraryType | null {
  if (isStr(value)) return BUILT_IN_TYPES.str;
  if (Array.isArray(value)) return BUILT_IN_TYPES.list;
  if (value instanceof LibraryObject || isVariant(value)) return value.type;
  if (value instanceof Dict) return BUILT_IN_TYPES.dict;
  if (value instanceof HashSet) return BUILT_IN_TYPES.hashset;
  if (value instanceof Tuple) return BUILT_IN_TYPES.tuple;
  if (isInt(value)) return BUILT_IN_TYPES.int;
  return isFloat(value) ? BUILT_IN_TYPES.float : null;
}
