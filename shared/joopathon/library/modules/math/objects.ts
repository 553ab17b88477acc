import { TO_FLOAT } from '../../../runtime/classes';
import { LibraryEntry } from '../../../runtime/library-entry';
import { floatOf, hasMethod } from '../../../runtime/overloading';
import { andThen, mapLater, type Later } from '../../../runtime/pending';
import type { Implementation, Value } from '../../../runtime/values';

/** Lets a function of floats take an object that has `__float__` in place of one. */
export function takingObjects(entry: LibraryEntry): LibraryEntry {
  const { usage, returns, effect, help, definition } = entry;
  if (definition.kind !== 'function') return entry;
  const plain = definition.code as Implementation;
  const code = (...args: Value[]): Later<Value> =>
    args.some(hasFloat) ? andThen(mapLater(args, asFloat, null), applyTo, plain) : plain(...args);
  return new LibraryEntry(usage, returns, effect, help, { kind: 'function', code });
}

function hasFloat(value: Value): boolean {
  return hasMethod(value, TO_FLOAT);
}

/** What `__float__` gives, or else the value itself. */
export function asFloat(value: Value): Later<Value> {
  return hasMethod(value, TO_FLOAT) ? floatOf(value) : value;
}

function applyTo(args: Value[], plain: Implementation): Later<Value> {
  return plain(...args);
}
