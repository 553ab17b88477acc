/**
 * `(* xs)` and `(** options)`, and the starred target that does the opposite.
 *
 * A spread is evaluated in its turn, to a list or a dict of its own. The form around it then has
 * one value for each of its operands, as any other has, and the functions here join those.
 */
import { counted } from '../../text/counted';
import { libraryName } from '../catalog/names';
import { Op } from '../code/op';
import type { CodeNode } from '../code/program';
import { call, type Keyword } from './calls';
import { GET_ITEM } from './classes';
import { fail } from './exceptions';
import { getItem } from './items';
import { newListOf } from './iteration';
import { LibraryObject } from './library-object';
import { checkItemCount } from './limits';
import { appendItem } from './lists';
import { MemberAccess } from './members';
import { dictOf } from './lookup';
import { andThen, mapLater, type Later } from './pending';
import type { Runtime } from './runtime';
import { Dict } from './tables';
import { aType, needString } from './type-name';
import { Instance, type Value } from './values';

/** As in Python, an object with this method and items by key serves as a dict. */
export const KEYS = libraryName('keys');

/** What a `(** options)` stands for. */
export function entriesOf(runtime: Runtime, mapping: Value): Later<Dict> {
  if (mapping instanceof Dict) return mapping.plainCopy();
  if (!isMapping(mapping)) {
    return fail('TypeError', `** spreads a dict, not ${aType(mapping)}; to spread items, write *`);
  }
  const keys = call(new MemberAccess(KEYS, null, runtime).get(mapping), []);
  return andThen(andThen(keys, newListOf), readEntries, mapping);
}

function isMapping(value: Value): boolean {
  if (value instanceof Instance) {
    return value.type.hasSystemMethod(GET_ITEM) && value.type.members.has(KEYS);
  }
  return value instanceof LibraryObject && value.type.members.find('keys') !== undefined;
}

function readEntries(keys: Value[], mapping: Value): Later<Dict> {
  return andThen(mapLater(keys, itemUnder, mapping), pairUp, keys);
}

function itemUnder(key: Value, mapping: Value): Later<Value> {
  return getItem(mapping, key);
}

function pairUp(values: Value[], keys: Value[]): Later<Dict> {
  return dictOf(keys.flatMap((key, at) => [key, values[at]]));
}

/** The values of some operands, with each spread opened. A dict gives keys and values in turn. */
export function opened(codes: readonly CodeNode[], values: readonly Value[]): Value[] {
  const all: Value[] = [];
  for (let at = 0; at < codes.length; at++) {
    const { op } = codes[at];
    if (op === Op.Spread) append(all, values[at] as Value[]);
    else if (op !== Op.KeywordSpread) appendItem(all, values[at]);
    else appendEntries(all, values[at] as Dict);
  }
  return all;
}

function appendEntries(list: Value[], dict: Dict): void {
  for (let at = dict.placeFrom(0); at >= 0; at = dict.placeFrom(at + 2)) {
    const key = dict.keyAt(at);
    list.push(key, dict.valueAt(at));
  }
}

function append(list: Value[], items: readonly Value[]): void {
  checkItemCount(list.length + items.length);
  for (let at = 0; at < items.length; at++) appendItem(list, items[at]);
}

/** A call with some spread among its arguments, which `codes` are. */
export function spreadCall(
  runtime: Runtime,
  callee: Value,
  codes: readonly CodeNode[],
  values: readonly Value[],
): Later<Value> {
  // A wrapper passes on all that it was given, which mostly has no keywords.
  const hasMore = codes.length > 2 || (codes.length === 2 && !isEmptySpread(codes[1], values[1]));
  if (codes[0].op === Op.Spread && !hasMore) return call(callee, (values[0] as Value[]).slice());

  const { names } = runtime.program;
  const args: Value[] = [];
  const keywords: Keyword[] = [];
  for (let at = 0; at < codes.length; at++) {
    const { op, index } = codes[at];
    if (op === Op.Spread) append(args, values[at] as Value[]);
    else if (op !== Op.KeywordSpread) {
      if (op === Op.Keyword) keywords.push({ name: index, spelling: names[index] });
      appendItem(args, values[at]);
    } else {
      for (const [key, value] of (values[at] as Dict).entries()) {
        const spelling = needString(key, 'the name of a keyword argument');
        keywords.push({ name: numberOf(spelling, names), spelling });
        appendItem(args, value);
      }
    }
  }
  if (keywords.length > 1) checkDistinct(keywords);
  return call(callee, args, keywords);
}

function isEmptySpread({ op }: CodeNode, value: Value): boolean {
  return op === Op.KeywordSpread && (value as Dict).size === 0;
}

/** A program only ever adds to its names, so a number that has been found stays right. */
const FOUND = new WeakMap<readonly string[], Map<string, number>>();

/** -1 for a spelling that the program does not have, and so no parameter either. */
function numberOf(spelling: string, names: readonly string[]): number {
  let found = FOUND.get(names);
  if (found === undefined) FOUND.set(names, (found = new Map()));
  let number = found.get(spelling);
  if (number === undefined && (number = names.indexOf(spelling)) >= 0) found.set(spelling, number);
  return number;
}

function checkDistinct(keywords: readonly Keyword[]): void {
  const seen = new Set<string>();
  for (const { spelling } of keywords) {
    if (seen.has(spelling)) fail('TypeError', `the argument ${spelling} is given twice`);
    seen.add(spelling);
  }
}

/** One value for each of so many targets, of which the starred one gets a list of the spare items. */
export function unpackAround(value: Value, count: number, starred: number): Later<Value[]> {
  return andThen(newListOf(value), gatherSpare, count, starred);
}

function gatherSpare(items: Value[], count: number, starred: number): Value[] {
  const end = items.length - (count - 1 - starred);
  if (end < starred) {
    const least = counted(count - 1, 'item');
    fail('ValueError', `the targets take at least ${least}, but the value has ${items.length}`);
  }
  const parts = items.slice(0, starred);
  parts.push(items.slice(starred, end));
  for (let at = end; at < items.length; at++) parts.push(items[at]);
  return parts;
}
