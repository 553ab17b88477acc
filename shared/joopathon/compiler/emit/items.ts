import type { CodeNode } from '../../code/program';
import { GET_ITEM, SET_ITEM } from '../../runtime/classes';
import { faultOfMissingItem, getItem, missingItem, setItem } from '../../runtime/items';
import { Rope } from '../../runtime/strings';
import { Dict } from '../../runtime/tables';
import { Tuple } from '../../runtime/values';
import * as k from '../types/kinds';
import { expectsExceptions, passOnSignal } from './exceptions';
import { systemCall } from './members';
import { allOf, boxed, smallConstant, smallTest, type Operand } from './operand';
import { hostStringTest } from './strings';
import type { Writer } from './writer';
import { tupleItem } from './tuples';
import { appendItem, MOST_PUSHED } from '../../runtime/lists';

/** A test that an operand is of one built-in kind; empty if that is sure. */
export function kindTest(
  w: Writer,
  { code, kinds }: Operand,
  kind: k.Kinds,
  type?: unknown,
): string {
  if (kinds === kind) return '';
  if (kinds === (kind | k.NULL)) return `${code} !== null`;
  if (kind === k.LIST) return `isArray(${code})`;
  return kind === k.STR
    ? `(typeof ${code} === 'string' || ${code} instanceof ${w.use(Rope)})`
    : `${code} instanceof ${w.use(type)}`;
}

/** A test that a table needs none of the user's code for a key; empty if that is sure. */
export function plainKeyTest(w: Writer, node: CodeNode, table: Operand, key: Operand): string {
  return w.inference.overloads('key') ? w.at(node, `${table.code}.takesAsIs(${w.box(key)})`) : '';
}

/** Where a key lies in an array or string, and the test that it does. */
function within(sequence: string, key: Operand): { test: string; index: string } {
  const constant = smallConstant(key);
  if (constant !== null && constant < 0) {
    return {
      test: `${sequence}.length >= ${-constant}`,
      index: `${sequence}.length - ${-constant}`,
    };
  }
  // A big int fails the bounds.
  const isInt = k.isOnly(key.kinds, k.INT) ? '' : smallTest(key);
  const test = allOf(
    isInt,
    constant === null ? `${key.code} >= 0` : '',
    `${key.code} < ${sequence}.length`,
  );
  return { test, index: key.code };
}

/** The temporaries in which the reading of a dict's item tells the writing where the key was. */
export interface Spot {
  readonly place: string;
  readonly storedKey: string;
}

export function spotFor(w: Writer, holder: Operand): Spot | undefined {
  return holder.kinds & k.DICT ? { place: w.temp('-1'), storedKey: w.temp('null') } : undefined;
}

export function readItem(
  w: Writer,
  node: CodeNode,
  holder: Operand,
  key: Operand,
  kinds: k.Kinds,
  spot?: Spot,
): Operand {
  const paths: [string, Operand][] = [];
  const addPath = (test: string, sequence: string): void => {
    const { test: isWithin, index } = within(sequence, key);
    paths.push([allOf(test, isWithin), boxed(`${sequence}[${index}]`, kinds)]);
  };

  if (key.kinds & k.SMALL) {
    if (holder.kinds & k.LIST) addPath(kindTest(w, holder, k.LIST), holder.code);
    if (holder.kinds & k.TUPLE) {
      const { test, index } = within(holder.code, key);
      const constant = smallConstant(key) ?? -1;
      const item = tupleItem(holder.code, constant < 0 ? index : constant);
      paths.push([allOf(kindTest(w, holder, k.TUPLE, Tuple), test), boxed(item, kinds)]);
    }
    if (holder.kinds & k.STR) {
      addPath(hostStringTest(holder), holder.code);
      const { test, index } = within(holder.code, key);
      const isRope = `${holder.code} instanceof ${w.use(Rope)}`;
      paths.push([allOf(isRope, test), boxed(`${holder.code}.at(${index})`, kinds)]);
    }
  }
  if (holder.kinds & k.DICT) {
    const isPlain = allOf(kindTest(w, holder, k.DICT, Dict), plainKeyTest(w, node, holder, key));
    paths.push([isPlain, boxed(readFromDict(w, node, holder, key, spot), kinds)]);
  }
  const own = systemCall(w, node, holder, GET_ITEM, [key]);
  if (own) paths.push(own);
  const item = w.firstOf(kinds, [...paths, ['', boxed(w.slow(node, getItem, holder, key), kinds)]]);
  const maySignal = own !== null && w.unit.signalling.hasMethod(GET_ITEM);
  if (maySignal || (holder.kinds & k.DICT && expectsExceptions(w))) passOnSignal(w);
  return item;
}

function readFromDict(w: Writer, node: CodeNode, dict: Operand, key: Operand, spot?: Spot): string {
  let missing = w.slow(node, missingItem, dict, key);
  if (expectsExceptions(w)) {
    missing = `(X = ${w.call(node, faultOfMissingItem, dict, key)}) !== null ? 0 : ${missing}`;
  }
  if (!spot) {
    const found = w.temp();
    const lookUp = w.at(node, `${dict.code}.get(${w.box(key)})`);
    return `((${found} = ${lookUp}) !== undefined ? ${found} : ${missing})`;
  }
  const { place, storedKey } = spot;
  const search = w.at(node, `${dict.code}.placeOf(${w.box(key)})`);
  const value = `(${storedKey} = ${dict.code}.storedKeyAt(${place}), ${dict.code}.valueAt(${place}))`;
  return `((${place} = ${search}) >= 0 ? ${value} : ${missing})`;
}

export function writeItem(
  w: Writer,
  node: CodeNode,
  holder: Operand,
  key: Operand,
  given: Operand,
  spot?: Spot,
): void {
  const value = w.named(given);
  let branches = '';
  if (spot) {
    // The dict may have changed since it was read.
    const isStill = `${spot.place} >= 0 && ${holder.code}.storedKeyAt(${spot.place}) === ${spot.storedKey}`;
    branches += `if (${isStill}) ${holder.code}.setValueAt(${spot.place}, ${w.box(value)}); else `;
  }
  if (holder.kinds & k.LIST && key.kinds & k.SMALL) {
    const { test, index } = within(holder.code, key);
    branches += `if (${allOf(kindTest(w, holder, k.LIST), test)}) ${holder.code}[${index}] = ${w.box(value)}; else `;
  }
  if (holder.kinds & k.DICT) {
    const store = w.at(node, `${holder.code}.set(${w.boxAll([key, value])})`);
    branches += `if (${allOf(kindTest(w, holder, k.DICT, Dict), plainKeyTest(w, node, holder, key))}) ${store}; else `;
  }
  const own = systemCall(w, node, holder, SET_ITEM, [key, value]);
  if (own) branches += `if (${own[0]}) ${own[1].code}; else `;
  w.emit(`${branches}${w.slow(node, setItem, holder, key, value)};`);
}

export function appendTo(w: Writer, node: CodeNode, list: string, given: Operand): void {
  const item = w.named(boxed(w.box(given), given.kinds)).code;
  const slow = w.at(node, `${w.use(appendItem)}(${list}, ${item})`);
  w.emit(`if (${list}.length < ${MOST_PUSHED}) ${list}.push(${item}); else ${slow};`);
}
