/**
 * A variant is a dict or a tuple of one of the library's own types, such as a `Counter`. Its class
 * extends `Dict` or `Tuple`, so it works wherever those do, and it is told apart by having a `type`.
 */
import { LibraryObject } from './library-object';
import type { Later } from './pending';
import { Dict } from './tables';
import { Tuple, type Value } from './values';

/** The part of the protocol of library objects in which a variant may differ from the plain thing. */
export type Protocol = Pick<
  LibraryObject,
  | 'type'
  | 'typeName'
  | 'ownMember'
  | 'operate'
  | 'operateInPlace'
  | 'operateAlone'
  | 'equals'
  | 'compare'
  | 'deleteItem'
  | 'parts'
  | 'show'
  | 'children'
>;

export interface DictVariant extends Dict, Protocol {
  /** What reading a key that it lacks gives, where that is no KeyError. */
  missing?(key: Value): Later<Value>;
  /** Another of its sort, with no keys. */
  blank(): Dict;
}

export interface TupleVariant extends Tuple, Protocol {
  /** Where the item is that each spelling of an own member reads. */
  readonly positions?: ReadonlyMap<string, number>;
  withItems(items: readonly Value[]): Tuple;
}

export function isVariant(value: Dict): value is DictVariant;
export function isVariant(value: Tuple): value is TupleVariant;
export function isVariant(value: Value): value is DictVariant | TupleVariant;
export function isVariant(value: Value): boolean {
  return (value instanceof Dict || value instanceof Tuple) && 'type' in value;
}

/** The value itself, if it is a library object or a variant. */
export function protocolOf(value: Value): Protocol | undefined {
  return value instanceof LibraryObject || isVariant(value) ? value : undefined;
}

/** An empty dict of the same sort. */
export function blankLike(dict: Dict): Dict {
  return isVariant(dict) ? dict.blank() : new Dict();
}
