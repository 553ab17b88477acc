/**
 * What can change is noted in the memo before its parts are copied, which closes cycles. What cannot
 * is built from its parts' copies, and a cycle through those may have built it already.
 */
import { callMethod } from '../../../runtime/calls';
import { DEEP_COPY } from '../../../runtime/classes';
import { LibraryObject } from '../../../runtime/library-object';
import { LibraryType } from '../../../runtime/library-type';
import { checkDataDepth } from '../../../runtime/limits';
import { storePairs } from '../../../runtime/lookup';
import { hasMethod } from '../../../runtime/overloading';
import { andThen, mapLater, postpone, type Later } from '../../../runtime/pending';
import { isContainer, partsOf } from '../../../runtime/repr';
import { insertAll } from '../../../runtime/sets';
import { Dict, HashSet } from '../../../runtime/tables';
import { Callback, Instance, Pair, Tuple, type Value } from '../../../runtime/values';
import { blankLike, isVariant } from '../../../runtime/variants';
import { FrozenSet, frozen } from '../../frozen-set';
import { copyOfObject, fieldsOf, shallowCopy } from './shallow';

export class Memo extends LibraryObject {
  readonly copies = new Map<Value, Value>();

  get type(): LibraryType {
    return MEMO;
  }
}

export const MEMO = new LibraryType('memo', { objects: Memo });

interface Descent {
  readonly memo: Memo;
  /** How many of the values around this one are not in the memo yet. Only these can recur. */
  readonly depth: number;
}

export function deepCopy(value: Value, descent: Descent): Later<Value> {
  const hasParts = isContainer(value) || value instanceof Instance || value instanceof Callback;
  return hasParts ? postpone(copyWithParts, value, descent) : value;
}

function copyWithParts(value: Value, { memo, depth }: Descent): Later<Value> {
  const known = memo.copies.get(value);
  if (known !== undefined) return known;
  if (hasMethod(value, DEEP_COPY)) {
    return andThen(callMethod(value, DEEP_COPY, [memo]), remember, value, memo);
  }
  const shell = shellOf(value);
  if (shell !== null) {
    memo.copies.set(value, shell);
    return andThen(mapLater(partsToCopy(value), deepCopy, { memo, depth: 0 }), fill, shell);
  }
  const isFixed = value instanceof LibraryObject && !value.copy && !(value instanceof FrozenSet);
  if (isFixed) return shallowCopy(value);
  checkDataDepth(depth);
  const parts = partsToCopy(value);
  return andThen(mapLater(parts, deepCopy, { memo, depth: depth + 1 }), build, value, parts, memo);
}

function remember(copy: Value, original: Value, memo: Memo): Value {
  memo.copies.set(original, copy);
  return copy;
}

type Shell = Value[] | Dict | HashSet | Pair | Instance;

/** An object starts with the original's fields, in case a `__hash__` reads it half made. */
function shellOf(value: Value): Shell | null {
  if (Array.isArray(value)) return [];
  if (value instanceof Dict) return blankLike(value);
  if (value instanceof HashSet) return new HashSet();
  if (value instanceof Pair) return new Pair(null, null);
  return value instanceof Instance ? copyOfObject(value) : null;
}

function partsToCopy(value: Value): Value[] {
  if (value instanceof Callback) return value.receiver instanceof Instance ? [value.receiver] : [];
  return isContainer(value) ? [...partsOf(value)] : fieldsOf(value as Instance);
}

function fill(parts: Value[], shell: Shell): Later<Value> {
  if (shell instanceof Dict) return storePairs(shell, parts);
  if (shell instanceof HashSet) return insertAll(shell, parts);
  if (shell instanceof Pair) [shell.head, shell.tail] = parts;
  else if (shell instanceof Instance) parts.forEach((part, slot) => shell.set(slot, part));
  else for (const part of parts) shell.push(part);
  return shell;
}

function build(copies: Value[], original: Value, parts: Value[], memo: Memo): Later<Value> {
  const known = memo.copies.get(original);
  if (known !== undefined) return known;
  return andThen(builtFrom(copies, original, parts, memo), remember, original, memo);
}

function builtFrom(copies: Value[], original: Value, parts: Value[], memo: Memo): Later<Value> {
  if (original instanceof LibraryObject && original.copy) {
    return original.copy((part) => (memo.copies.has(part) ? memo.copies.get(part)! : part));
  }
  if (copies.every((copy, at) => Object.is(copy, parts[at]))) return original;
  if (original instanceof Callback) return new Callback(copies[0], original.method);
  if (original instanceof Tuple)
    return isVariant(original) ? original.withItems(copies) : Tuple.copying(copies);
  return andThen(insertAll(new HashSet(), copies), frozen);
}
