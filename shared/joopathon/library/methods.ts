import { METHODS, type TypeWithMethods } from '../catalog/methods';
import { libraryName } from '../catalog/names';
import { Dict, HashSet } from '../runtime/tables';
import { Builtin, Tuple, type Value } from '../runtime/values';
import {
  DICT_METHODS,
  HASHSET_METHODS,
  LIST_METHODS,
  SEQUENCE_METHODS,
} from './collection-methods';
import type { Methods } from './definitions';
import { STRING_METHODS } from './string-methods';

/** By number in the program's names. */
type MethodTable = ReadonlyMap<number, Builtin>;

const tables: Partial<Record<TypeWithMethods, MethodTable>> = {};

function implementationsOf(type: TypeWithMethods): Methods {
  const all = {
    str: STRING_METHODS,
    list: LIST_METHODS,
    tuple: SEQUENCE_METHODS,
    dict: DICT_METHODS,
    hashset: HASHSET_METHODS,
  };
  return all[type];
}

export function methodsOfType(type: TypeWithMethods): MethodTable {
  return (tables[type] ??= new Map(
    Array.from(METHODS[type], ([name, signature]) => [
      libraryName(name),
      new Builtin(signature, implementationsOf(type)[name]),
    ]),
  ));
}

export function methodsOf(value: Value): MethodTable | null {
  if (typeof value === 'string') return methodsOfType('str');
  if (Array.isArray(value)) return methodsOfType('list');
  if (value instanceof Dict) return methodsOfType('dict');
  if (value instanceof HashSet) return methodsOfType('hashset');
  return value instanceof Tuple ? methodsOfType('tuple') : null;
}
