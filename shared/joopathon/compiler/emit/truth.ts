import type { CodeNode } from '../../code/program';
import { BOOL, LEN, type ClassValue } from '../../runtime/classes';
import { isTrue } from '../../runtime/truth';
import { Pair } from '../../runtime/values';
import * as k from '../types/kinds';
import { kindTest } from './items';
import type { Operand } from './operand';
import type { Writer } from './writer';
import { settle } from './support';

/** It is true on the prototype of each class whose objects no method can make false. */
const TRUTH_KEY = 'isAlwaysTrue';

export function truthDeclaration(prototype: string, type: ClassValue): string {
  const isAsked = type.hasSystemMethod(BOOL) || type.hasSystemMethod(LEN);
  return `${prototype}.${TRUTH_KEY} = ${!isAsked};`;
}

/** A JavaScript boolean for the truth of an operand, whose failure is blamed on `node`. */
export function truth(w: Writer, node: CodeNode, given: Operand): string {
  const { kinds } = given;
  if (kinds === k.BOOL) return given.code;
  if (given.isBare) return `(${given.code} !== 0)`;
  const objects = w.inference.overloads('truth') ? k.FUNCTION : k.FUNCTION | k.INSTANCE;
  const asInHost = k.INT | k.STR | k.BOOL | k.NULL | objects;
  if (k.isOnly(kinds, asInHost)) return `!!${given.code}`;

  const operand = w.named(given);
  const { code } = operand;
  if (k.isOnly(kinds, k.LIST | k.TUPLE)) return w.temp(`${code}.length > 0`);
  if (k.isOnly(kinds, k.DICT | k.HASHSET)) return w.temp(`${code}.size > 0`);

  // What the host takes for false is so here too, except nan.
  const paths = [`!${code} ? ${kinds & k.FLOAT ? `${code} !== ${code}` : 'false'}`];
  if (kinds & (k.NUMBER | k.BOOL | k.STR)) paths.push(`typeof ${code} !== 'object' ? true`);
  if (kinds & k.LIST) paths.push(`${kindTest(w, operand, k.LIST)} ? ${code}.length > 0`);
  if (kinds & k.INSTANCE) paths.push(`${code}.${TRUTH_KEY} === true ? true`);
  if (kinds & k.OTHER && w.inference.program.library.includes('cons')) {
    paths.push(`${code} instanceof ${w.use(Pair)} ? true`);
  }
  return w.temp([...paths, w.slow(node, isTrue, operand)].join(' : '));
}

/** For a call of a system method, not yet evaluated. */
export function truthOfAnswer(w: Writer, name: number, call: Operand): string {
  const isBool = w.inference
    .named(name)
    .methods.every(({ result }) => result.type.kinds === k.BOOL);
  return isBool ? call.code : `${w.use(settle)}(d, ${w.use(isTrue)}(${w.box(call)}))`;
}
