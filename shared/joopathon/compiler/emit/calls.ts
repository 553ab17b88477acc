import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { argumentValue, callParts } from '../../code/views';
import { constructed, type Keyword } from '../../runtime/calls';
import { CALL, ClassValue, INIT } from '../../runtime/classes';
import { newException } from '../../runtime/exceptions';
import { Dict } from '../../runtime/tables';
import { Builtin, Callback, Tuple, type Value } from '../../runtime/values';
import { numberedBinding } from '../types/binding';
import { callValue } from './support';
import { DICT, FUNCTION, INSTANCE, NULL, TUPLE } from '../types/kinds';
import { passOnSignal } from './exceptions';
import { expression } from './expressions';
import { libraryArguments } from './fleeting';
import { libraryCall } from './library-calls';
import { accessOf, optional, systemCall } from './members';
import { boxed, type Operand } from './operand';
import type { Writer } from './writer';
import { newTuple } from './tuples';
import { walk } from './walks';

export interface Arguments {
  readonly values: readonly Operand[];
  /** They take the last values. */
  readonly keywords: readonly Keyword[];
}

export function evaluate(w: Writer, nodes: readonly CodeNode[]): Arguments {
  const values = nodes.map((node) => w.named(expression(w, argumentValue(node))));
  return { values, keywords: w.unit.runtime.keywordsOf(nodes) };
}

export function generalCall(
  w: Writer,
  node: CodeNode,
  callee: string,
  { values, keywords }: Arguments,
): Operand {
  const named = keywords.length > 0 ? `, ${w.use(keywords)}` : '';
  return boxed(
    w.at(node, `${w.use(callValue)}(d, ${callee}, [${w.boxAll(values)}]${named})`),
    w.kindsOf(node),
  );
}

/** A call of a known function, not yet evaluated; null if the runtime has to bind its arguments. */
export function directCall(
  w: Writer,
  node: CodeNode,
  index: number,
  self: string | null,
  args: Arguments,
): Operand | null {
  const { code, isReached } = w.inference.functionAt(index);
  const binding = isReached && numberedBinding(code, args.values.length, args.keywords);
  if (!binding) return null;
  const given = (number: Value): Operand => args.values[number as number];
  const values = binding.map((bound, slot) => {
    if (bound === null) return w.constant(w.unit.runtime.initialValue(code.slots[slot]));
    if (bound instanceof Tuple) return boxed(newTuple(w, bound.items.map(given)), TUPLE);
    if (!(bound instanceof Dict)) return given(bound);
    const entries = bound.list((key, number) => w.boxAll([w.constant(key), given(number)]));
    return boxed(`${w.use(Dict.of)}([${entries.join(', ')}])`, DICT);
  });
  return w.callOf(node, index, self === null ? `f${index}(` : `f${index}.call(${self}, `, values);
}

export function evaluated(w: Writer, node: CodeNode, call: Operand, maySignal = false): Operand {
  const result = w.firstOf(w.kindsOf(node), [['', call]]);
  if (maySignal) passOnSignal(w);
  return result;
}

/** Calls a value with plain arguments; not yet evaluated. */
export function valueCall(
  w: Writer,
  node: CodeNode,
  callee: Operand,
  values: readonly Operand[],
): string {
  const slow = generalCall(w, node, w.box(callee), { values, keywords: [] }).code;
  const own = systemCall(w, node, callee, CALL, values);
  const otherwise = own ? `${own[0]} ? ${w.box(own[1])} : ${slow}` : slow;
  if (!(callee.kinds & FUNCTION)) return otherwise;
  const passed = ['d + 1', ...values.map((value) => w.box(value))].join(', ');
  const { code } = callee;
  const paths = [
    `${optional(callee, 'arity')} === ${values.length} ? ${w.at(node, `${code}.run(${passed})`)}`,
  ];
  if (w.inference.hasCallbacks) {
    const call = w.at(node, `${code}.method.run.call(${code}.receiver, ${passed})`);
    paths.push(
      `${code} instanceof ${w.use(Callback)} && ${code}.method.arity === ${values.length} ? ${call}`,
    );
  }
  return [...paths, otherwise].join(' : ');
}

export function call(w: Writer, node: CodeNode): Operand {
  const { callee: head, args: rest } = callParts(node);
  const known = head.op === Op.Function ? null : w.named(expression(w, head));
  if (known?.constant instanceof Builtin) {
    const given = libraryArguments(w, known.constant, rest);
    return walk(w, node, known.constant, given) ?? libraryCall(w, node, known.constant, given);
  }

  const args = evaluate(w, rest);
  const direct = head.op === Op.Function && directCall(w, node, head.index, null, args);
  if (direct) return evaluated(w, node, direct, w.unit.signalling.has(head.index));
  const made = head.op === Op.Class && construct(w, node, head.index, args);
  if (made) return made;

  const callee = known ?? expression(w, head);
  const isException = head.op === Op.Library && callee.constant instanceof ClassValue;
  if (isException && args.values.length === 1 && args.keywords.length === 0) {
    return w.result(
      `${w.use(newException)}(${w.boxAll([callee, ...args.values])})`,
      w.kindsOf(node),
    );
  }
  if (args.keywords.length > 0)
    return evaluated(w, node, generalCall(w, node, w.box(callee), args));
  return w.result(valueCall(w, node, callee, args.values), w.kindsOf(node));
}

function construct(w: Writer, node: CodeNode, index: number, args: Arguments): Operand | null {
  const { type, init } = w.inference.classes[index];
  if (type.kind !== 'class') return null;
  const creation = `new C${index}()`;
  if (!init) return args.values.length === 0 ? w.result(creation, INSTANCE) : null;
  const object = w.temp();
  const call = directCall(w, node, init.index, `${object} = ${creation}`, args);
  if (!call) return null;
  const isSure = init.result.type.kinds === NULL;
  const result = w.temp(w.box(call));
  if (w.unit.signalling.has(init.index)) passOnSignal(w);
  if (!isSure) w.emit(`${w.at(node, `${w.use(constructed)}(${result}, ${object})`)};`);
  return boxed(object, INSTANCE);
}

export function sendToSuper(w: Writer, node: CodeNode): Operand {
  const member = w.owner!.inheritedMembers().get(node.index);
  const lookUp = (): string => w.at(node, `${accessOf(w, node.index)}.getInherited(this)`);
  const isMethod = member?.kind === 'method';
  const found = isMethod || node.index === INIT ? null : w.temp(lookUp());
  const args = evaluate(w, node.operands);
  const direct = isMethod && directCall(w, node, member.function, 'this', args);
  if (direct) return evaluated(w, node, direct, w.unit.signalling.has(member.function));
  return evaluated(w, node, generalCall(w, node, found ?? lookUp(), args));
}
