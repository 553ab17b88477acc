import { Cursor } from '../../../runtime/cursor';
import { DetailedException, fail } from '../../../runtime/exceptions';
import { LibraryObject } from '../../../runtime/library-object';
import { same } from '../../../runtime/pending';
import { Dict, HashSet } from '../../../runtime/tables';
import { aType } from '../../../runtime/type-name';
import { Instance, Pair, type Value } from '../../../runtime/values';
import { blankLike } from '../../../runtime/variants';

/** What cannot change is its own copy. This asks no `__copy__`. */
export function shallowCopy(value: Value): Value {
  if (Array.isArray(value)) return value.slice();
  if (value instanceof Dict) return blankLike(value).setAll(value);
  if (value instanceof HashSet) return new HashSet().setAll(value);
  if (value instanceof Pair) return new Pair(value.head, value.tail);
  if (value instanceof Instance) return copyOfObject(value);
  if (value instanceof Cursor) fail('TypeError', `${aType(value)} cannot be copied`);
  return value instanceof LibraryObject && value.copy ? value.copy(same) : value;
}

export function copyOfObject(object: Instance): Instance {
  const { type } = object;
  const made =
    object instanceof DetailedException
      ? new DetailedException(type, null, object.details)
      : type.create();
  fieldsOf(object).forEach((field, slot) => made.set(slot, field));
  return made;
}

export function fieldsOf(object: Instance): Value[] {
  return object.type.initialSlots.map((_, slot) => object.get(slot));
}
