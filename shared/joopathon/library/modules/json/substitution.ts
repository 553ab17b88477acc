/** Applies the `default` of `dumps` ahead of the writing, which then need not wait for the user's code. */
import { isNumeric } from '../../../code/scalars';
import { call } from '../../../runtime/calls';
import { andThen, mapLater, postpone, type Later } from '../../../runtime/pending';
import { isStr } from '../../../runtime/strings';
import { Dict } from '../../../runtime/tables';
import { sequenceItems, type Value } from '../../../runtime/values';
import { checkJsonDepth, refuseCycle } from './errors';

export interface Substitution {
  readonly convert: Value;
  readonly around: Set<Value>;
}

/** A copy in which `convert` has replaced all that JSON has no form for. */
export function substituted(value: Value, substitution: Substitution): Later<Value> {
  const isAtom = typeof value !== 'object' || value === null || isNumeric(value) || isStr(value);
  return isAtom ? value : postpone(enter, value, substitution);
}

function enter(value: Value, substitution: Substitution): Later<Value> {
  const { around } = substitution;
  if (around.has(value)) refuseCycle();
  checkJsonDepth(around.add(value).size);
  return andThen(copyOf(value, substitution), leave, value, around);
}

function leave(copy: Value, value: Value, around: Set<Value>): Value {
  around.delete(value);
  return copy;
}

function copyOf(value: Value, substitution: Substitution): Later<Value> {
  const items = sequenceItems(value);
  if (items) return mapLater(items, substituted, substitution);
  if (!(value instanceof Dict)) {
    return andThen(call(substitution.convert, [value]), substituted, substitution);
  }
  const copy = new Dict().setAll(value);
  return andThen(mapLater(copy.values(), substituted, substitution), withValues, copy);
}

function withValues(values: Value[], dict: Dict): Dict {
  dict.storedKeys().forEach((key, at) => dict.set(key, values[at]));
  return dict;
}
