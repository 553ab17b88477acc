/** Fast paths in line for the commonest of the library's functions. */
import type { CodeNode } from '../../code/program';
import { TYPE_TESTS } from '../../library/introspection';
import { ClassValue, LEN } from '../../runtime/classes';
import { exp, log } from '../../runtime/elementary/exponentials';
import { cos, sin } from '../../runtime/elementary/trigonometry';
import type { LibraryEntry } from '../../runtime/library-entry';
import { isInstanceOf } from '../../runtime/operators';
import { stopIteration } from '../../runtime/stop-iteration';
import { Dict, HashSet } from '../../runtime/tables';
import { Builtin, Pair, Tuple } from '../../runtime/values';
import * as k from '../types/kinds';
import { asDouble, isDouble } from './arithmetic';
import { CompiledGenerator } from './compiled-generator';
import { kindTest } from './items';
import { allOf, bare, boxed, numberTest, type Operand } from './operand';
import { asStr, hostStringTest } from './strings';
import type { Writer } from './writer';
import { optional, systemCall } from './members';
import { needLength } from '../../runtime/truth';
import { truth } from './truth';
import { callValue } from './support';

/** `slow` is the call through the runtime, not yet evaluated. Null declines the call. */
type Intrinsic = (
  w: Writer,
  args: readonly Operand[],
  slow: Operand,
  node: CodeNode,
) => Operand | null;

function guarded(w: Writer, slow: Operand, ...paths: [test: string, code: string][]): Operand {
  const fast = paths.map(([test, code]) => [test, boxed(code, slow.kinds)] as const);
  return w.firstOf(slow.kinds, [...fast, ['', slow]]);
}

/** Every fault of these functions, and every argument that is no double, gives a non-finite result. */
function real(compute: (x: number) => number): Intrinsic {
  return (w, [x, more], slow) => {
    if (more) return null;
    const result = w.temp(`${w.use(compute)}(${asDouble(w, x)})`);
    w.emit(`if (${result} - ${result} !== 0) ${result} = ${w.as(slow, true)};`);
    return bare(result);
  };
}

function toWhole(compute: (x: number) => number): Intrinsic {
  return (w, [x, more], slow) => {
    if (!x || more || !(x.kinds & k.NUMBER)) return null;
    const double = w.temp(asDouble(w, x));
    return guarded(w, slow, [
      `${double} < ${2 ** 31 - 1} && ${double} > -${2 ** 31}`,
      `${w.use(compute)}(${double}) | 0`,
    ]);
  };
}

function extreme(symbol: '<' | '>'): Intrinsic {
  return (w, args, slow) => {
    if (args.length < 2 || args.length > 4) return null;
    const areFloats = args.every(({ kinds }) => kinds === k.FLOAT);
    if (!areFloats && args.some(({ isBare }) => isBare)) return null;
    const best = w.temp();
    const [first, ...rest] = args.map((x) => (areFloats ? w.temp(asDouble(w, x)) : x.code));
    const steps = rest.map((x) => `${best} = ${x} ${symbol} ${best} ? ${x} : ${best}`);
    const code = `(${best} = ${first}, ${steps.join(', ')})`;
    return areFloats
      ? bare(w.temp(code))
      : guarded(w, slow, [allOf(...args.map(numberTest)), code]);
  };
}

function instanceTest(w: Writer, x: Operand, { constant: type }: Operand): string | null {
  if (x.isBare) return null;
  if (type instanceof Builtin) {
    const test = TYPE_TESTS.get(type.entry.qualifiedName);
    return test ? `${w.use(test)}(${x.code})` : null;
  }
  if (!(type instanceof ClassValue)) return null;
  const flag = w.unit.flagOf(type);
  return flag
    ? `${optional(x, flag)} === true`
    : `${w.use(isInstanceOf)}(${x.code}, ${w.use(type)})`;
}

function partOfPair(field: keyof Pair): Intrinsic {
  return (w, [x], slow) =>
    guarded(w, slow, [`${x.code} instanceof ${w.use(Pair)}`, `${x.code}.${field}`]);
}

const INTRINSICS: Readonly<Record<string, Intrinsic>> = {
  'math.sqrt': real(Math.sqrt),
  'math.sin': real(sin),
  'math.cos': real(cos),
  'math.exp': real(exp),
  'math.log': real(log),
  'math.floor': toWhole(Math.floor),
  'math.ceil': toWhole(Math.ceil),
  int: (w, args, slow, node) =>
    args.length === 1 && args[0].kinds === k.BOOL
      ? w.result(`+${args[0].code}`, k.SMALL)
      : toWhole(Math.trunc)(w, args, slow, node),
  bool: (w, [x], _, node) => (x ? w.result(truth(w, node, x), k.BOOL) : null),
  max: extreme('>'),
  min: extreme('<'),
  float: (w, [x]) => (x && isDouble(x) ? bare(asDouble(w, x)) : null),
  str: (w, [x], _, node) =>
    x && k.isOnly(x.kinds, k.INT | k.STR) ? w.result(asStr(w, node, x), k.STR) : null,
  abs(w, [x], slow) {
    if (x.kinds === k.FLOAT) return bare(`${w.use(Math.abs)}(${asDouble(w, x)})`);
    return guarded(w, slow, [allOf(numberTest(x)), `${w.use(Math.abs)}(${x.code})`]);
  },
  len(w, [x], slow, node) {
    const paths: [string, string][] = [];
    if (x.kinds & k.LIST) paths.push([kindTest(w, x, k.LIST), `${x.code}.length`]);
    if (x.kinds & k.TUPLE) paths.push([kindTest(w, x, k.TUPLE, Tuple), `${x.code}.length`]);
    if (x.kinds & k.STR) paths.push([kindTest(w, x, k.STR), `${x.code}.length`]);
    if (x.kinds & k.DICT) paths.push([kindTest(w, x, k.DICT, Dict), `${x.code}.size`]);
    if (x.kinds & k.HASHSET) paths.push([kindTest(w, x, k.HASHSET, HashSet), `${x.code}.size`]);
    const own = systemCall(w, node, x, LEN, []);
    if (own) paths.push([own[0], w.call(node, needLength, own[1])]);
    return guarded(w, slow, ...paths);
  },
  apply(w, [callee, items], slow, node) {
    if (!(items.kinds & k.TUPLE)) return null;
    const call = w.at(node, `${w.use(callValue)}(d, ${w.box(callee)}, ${items.code}.toList())`);
    return guarded(w, slow, [allOf(kindTest(w, items, k.TUPLE, Tuple)), call]);
  },
  cons: (w, [head, tail], slow) =>
    w.result(`new ${w.use(Pair)}(${w.boxAll([head, tail])})`, slow.kinds),
  car: partOfPair('head'),
  cdr: partOfPair('tail'),
  ord: (w, [x], slow) =>
    guarded(w, slow, [
      allOf(hostStringTest(x), `${x.code}.length === 1`),
      `${x.code}.charCodeAt(0)`,
    ]),
  next(w, [it, fallback], slow, node) {
    if (!(it.kinds & k.OBJECT)) return null;
    const item = w.temp();
    const resumed = w.at(node, `${it.code}.resume(d + 1, null, null)`);
    const end = fallback ? w.box(fallback) : `${w.use(stopIteration)}(${it.code}.returnValue)`;
    return guarded(w, slow, [
      `${it.code} instanceof ${w.use(CompiledGenerator)}`,
      `((${item} = ${resumed}) === undefined ? ${end} : ${item})`,
    ]);
  },
  isinstance(w, [x, type]) {
    const tests = (type.parts ?? [type]).map((each) => instanceTest(w, x, each));
    return tests.includes(null) ? null : boxed(`(${tests.join(' || ') || 'false'})`, k.BOOL);
  },
};

/** For a call whose arguments are all positional, and fit. */
export function intrinsicCall(
  w: Writer,
  node: CodeNode,
  { qualifiedName }: LibraryEntry,
  args: readonly Operand[],
  slow: Operand,
): Operand | null {
  return INTRINSICS[qualifiedName]?.(w, args, slow, node) ?? null;
}
