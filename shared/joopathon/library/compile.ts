import { Source } from '../../text/source';
import { call } from '../runtime/calls';
import { fail, Raised } from '../runtime/exceptions';
import { consItems } from '../runtime/iteration';
import type { Later } from '../runtime/pending';
import type { Runtime } from '../runtime/runtime';
import { isStr, textOf } from '../runtime/strings';
import { isNumeric, scalarRepr } from '../code/scalars';
import { aType } from '../runtime/type-name';
import { Pair, SymbolValue, type Value } from '../runtime/values';

const MAX_NESTING = 1000;

/** The built-in `compile`. The data is spelled out, and so meets the same rules as any source. */
export function compileData(runtime: Runtime, data: Value): Later<Value> {
  const source = new Source('<compile>', spell(data, 0));
  const linked = runtime.services.linkExpression(runtime.program, source);
  if ('diagnostics' in linked) return refuse(linked.diagnostics[0].message);
  return call(runtime.closureOf(linked.function), []);
}

function refuse(reason: string): never {
  return fail('ValueError', `the data cannot be compiled: ${reason}`);
}

function spell(data: Value, depth: number, isParameterList = false): string {
  if (data instanceof SymbolValue)
    return data.spelling === 'do' ? refuse('it holds a block') : data.spelling;
  if (data instanceof Pair) return spellList(data, depth + 1);
  if (data === null) return isParameterList ? '()' : 'null';
  if (typeof data === 'number' && !Number.isFinite(data)) return `(float "${scalarRepr(data)}")`;
  if (isStr(data)) return scalarRepr(textOf(data));
  if (isNumeric(data) || typeof data === 'boolean') return scalarRepr(data);
  return refuse(`${aType(data)} is not code`);
}

function spellList(list: Pair, depth: number): string {
  if (depth > MAX_NESTING) refuse(`it is nested more than ${MAX_NESTING} deep`);
  let items: Value[];
  try {
    items = consItems(list);
  } catch (thrown) {
    throw thrown instanceof Raised ? refuse('a chain of pairs does not end in null') : thrown;
  }
  const isLambda = items[0] === SymbolValue.of('lambda');
  return `(${items.map((item, at) => spell(item, depth, isLambda && at === 1)).join(' ')})`;
}
