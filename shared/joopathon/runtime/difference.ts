/** Where two values first differ, in words. It runs none of the program's code. */
import { counted } from '../../text/counted';
import { stringRepr } from '../code/scalars';
import { matches } from './comparison';
import { arePlain } from './lookup';
import { preview } from './preview';
import { isStr, textOf, toStr, type Str } from './strings';
import { Dict, HashSet } from './tables';
import { sequenceItems, type Value } from './values';

/** Strings of up to this many characters are compared at a glance. */
const SHORT_STRING = 20;
const CONTEXT = 24;
const DEEPEST = 30;

/** Null if there is nothing to add to the two values themselves. */
export function describeDifference(left: Value, right: Value): string | null {
  if (!areAlike(left, right)) return null;
  if (isStr(left) && Math.max(left.length, (right as Str).length) <= SHORT_STRING) return null;
  return differenceIn(left, right, []);
}

function areAlike(left: Value, right: Value): boolean {
  if (isStr(left)) return isStr(right);
  if (left instanceof Dict) return right instanceof Dict;
  if (left instanceof HashSet) return right instanceof HashSet;
  const areSequences = !!sequenceItems(left) && !!sequenceItems(right);
  return areSequences && Array.isArray(left) === Array.isArray(right);
}

/** `path` leads to the two from the operands. */
function differenceIn(left: Value, right: Value, path: readonly string[]): string | null {
  if (path.length >= DEEPEST || !areAlike(left, right)) {
    return at(path, `${preview(left)} != ${preview(right)}`);
  }
  if (isStr(left)) return inStrings(left, right as Str, path);
  if (left instanceof Dict) return inDicts(left, right as Dict, path);
  if (left instanceof HashSet) return inKeys(left, right as HashSet, 'item', path);
  return inSequences(sequenceItems(left)!, sequenceItems(right)!, path);
}

function at(path: readonly string[], what: string): string {
  return `first difference${path.length > 0 ? ` at ${path.join(', ')}` : ''}: ${what}`;
}

function inStrings(left: Str, right: Str, path: readonly string[]): string {
  if (Math.max(left.length, right.length) <= SHORT_STRING) {
    return at(path, `${preview(left)} != ${preview(right)}`);
  }
  const [a, b] = [textOf(left), textOf(right)];
  let offset = 0;
  while (offset < a.length && a[offset] === b[offset]) offset++;
  // Two characters beyond U+FFFF may share their first half.
  if (offset > 0 && a.codePointAt(offset - 1)! > 0xffff) offset--;
  const same = a.slice(0, offset);
  const index = toStr(same).length;
  const hasLines = a.includes('\n') || b.includes('\n');
  const line = hasLines ? ` (line ${same.split('\n').length})` : '';
  return at(
    [...path, `index ${index}${line}`],
    `${around(left, index)} != ${around(right, index)}`,
  );
}

function around(text: Str, index: number): string {
  const [start, end] = [Math.max(0, index - CONTEXT / 2), Math.min(text.length, index + CONTEXT)];
  const part = stringRepr(textOf(text.slice(start, end)));
  return `${start > 0 ? '…' : ''}${part}${end < text.length ? '…' : ''}`;
}

/** Where only the program's `__eq__` could tell whether two parts match, the search ends. */
function inSequences(
  left: readonly Value[],
  right: readonly Value[],
  path: readonly string[],
): string | null {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const isMatch = matches(left[index], right[index]);
    if (isMatch === true) continue;
    if (isMatch !== false) return null;
    return differenceIn(left[index], right[index], [...path, `index ${index}`]);
  }
  if (left.length === right.length) return null;
  const [side, longer] = left.length > shared ? ['left', left] : ['right', right];
  const more = counted(longer.length - shared, 'more item');
  return at([...path, `index ${shared}`], `${side} has ${more}, from ${preview(longer[shared])}`);
}

function inDicts(left: Dict, right: Dict, path: readonly string[]): string | null {
  if (!arePlain(left, right)) return null;
  for (let place = left.placeFrom(0); place >= 0; place = left.placeFrom(place + 2)) {
    const [key, value] = [left.keyAt(place), left.valueAt(place)];
    const counterpart = right.get(key);
    if (counterpart === undefined) break;
    const isMatch = matches(value, counterpart);
    if (isMatch === true) continue;
    if (isMatch !== false) return null;
    return differenceIn(value, counterpart, [...path, `key ${preview(key)}`]);
  }
  return inKeys(left, right, 'key', path);
}

function inKeys<Table extends Dict | HashSet>(
  left: Table,
  right: Table,
  noun: string,
  path: readonly string[],
): string | null {
  if (!arePlain(left, right)) return null;
  const onlyIn = (side: string, own: Table, other: Table): string | null => {
    const key = own.keys().find((each) => !other.has(each));
    return key === undefined ? null : at(path, `only ${side} has the ${noun} ${preview(key)}`);
  };
  return onlyIn('left', left, right) ?? onlyIn('right', right, left);
}
