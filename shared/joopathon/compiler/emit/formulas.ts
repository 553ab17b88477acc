/**
 * Where numbers may be ints or floats, each operator must check its result and perhaps box it. So a
 * formula is first tried in doubles throughout, with one check at its end. That reads its operands
 * in ways that cannot fail or be noticed, and so it can start again, step by step, if the check fails.
 */
import { isVariable } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { binaryParts, hasSpread, itemParts, soleOperand } from '../../code/views';
import { Tuple } from '../../runtime/values';
import * as k from '../types/kinds';
import { asDouble } from './arithmetic';
import { expression, operation } from './expressions';
import { visibleMembers } from './members';
import { boxed, smallConstant, type Operand } from './operand';
import { tupleItem } from './tuples';
import type { Writer } from './writer';

const SYMBOLS = { [Op.Add]: '+', [Op.Subtract]: '-', [Op.Multiply]: '*', [Op.Divide]: '/' };

type Step = keyof typeof SYMBOLS | Op.Power;

/** It bounds the work of looking at each part of a long formula in turn. */
const MOST_NODES = 40;

function isStep(w: Writer, node: CodeNode): node is CodeNode & { op: Step } {
  if (node.op !== Op.Power) return node.op in SYMBOLS && !hasSpread(node);
  if (node.operands.length !== 2) return false;
  const { op, index } = binaryParts(node).right;
  return op === Op.Constant && w.inference.program.constants[index] === 2;
}

/** Null unless the node is a formula that gains by this. */
export function formula(w: Writer, node: CodeNode): Operand | null {
  const kinds = w.kindsOf(node);
  if (!w.unit.hasFloats || !(kinds & k.FLOAT) || !isStep(w, node)) return null;
  const nodes: CodeNode[] = [node];
  for (const each of nodes) {
    if (nodes.length > MOST_NODES) return null;
    if (isStep(w, each)) nodes.push(...each.operands);
    else if (!(w.kindsOf(each) & k.NUMBER) || !canPeek(w, each)) return null;
  }
  const isMixed = (step: CodeNode): boolean =>
    (w.kindsOf(step) & k.FLOAT) !== 0 && w.kindsOf(step) !== k.FLOAT;
  const hasInnerCheck = (step: CodeNode): boolean => step !== node || step.operands.length > 2;
  if (!nodes.some((each) => isStep(w, each) && isMixed(each) && hasInnerCheck(each))) return null;

  const sizes: string[] = [];
  const result = inDoubles(w, node, sizes);
  // An int past 2^53 would have been exact, and a zero may have got the wrong sign.
  const isExact = `${sizes.join(' + ')} < ${2 ** 53}`;
  const isBare = kinds === k.FLOAT;
  const isRight = isBare ? `${result} !== 0` : `${result} !== floor(${result})`;
  w.nest(`if (!(${isExact} && ${isRight}))`, () =>
    w.scope(() => w.emit(`${result} = ${w.as(stepByStep(w, node), isBare)};`)),
  );
  return { code: result, kinds, isBare };
}

/** Each step adds a term to `sizes`, which is nan or large if the step may have gone wrong. */
function inDoubles(w: Writer, node: CodeNode, sizes: string[]): string {
  if (!isStep(w, node)) return asDouble(w, peek(w, node));
  const [first, ...rest] = node.operands.map((operand) => inDoubles(w, operand, sizes));
  let isFloat = w.kindsOf(node.operands[0]) === k.FLOAT || node.op === Op.Divide;
  return rest.reduce((total, operand, at) => {
    const { op } = node;
    const step = w.temp(
      op === Op.Power ? `${total} * ${total}` : `${total} ${SYMBOLS[op]} ${operand}`,
    );
    isFloat ||= w.kindsOf(node.operands[at + 1]) === k.FLOAT;
    sizes.push(isFloat ? `(${step} - ${step})` : `${w.use(Math.abs)}(${step})`);
    return step;
  }, first);
}

function stepByStep(w: Writer, node: CodeNode): Operand {
  if (!isStep(w, node)) return expression(w, node);
  const operands = node.operands.map((operand) => stepByStep(w, operand));
  return operation(w, node, node.op, operands);
}

function fieldKey(w: Writer, name: number): string | null {
  const field = visibleMembers(w, name).find((member) => member.kind === 'field');
  return field ? w.unit.keyOf(name, field) : null;
}

function isSimple({ op }: CodeNode): boolean {
  return op === Op.Constant || op === Op.Self || isVariable(op);
}

function canPeek(w: Writer, node: CodeNode): boolean {
  if (node.op === Op.Field) return fieldKey(w, node.index) !== null;
  if (node.op === Op.Get) return fieldKey(w, node.index) !== null && canPeek(w, soleOperand(node));
  if (node.op !== Op.Item) return isSimple(node);
  const { container, key } = itemParts(node);
  const isSequence = (w.kindsOf(container) & (k.LIST | k.TUPLE)) !== 0;
  return isSequence && w.kindsOf(key) === k.SMALL && isSimple(key) && canPeek(w, container);
}

/** The node's value, or else undefined where only the runtime can tell. */
function peek(w: Writer, node: CodeNode): Operand {
  if (isSimple(node)) return expression(w, node);
  if (node.op === Op.Item) return peekItem(w, node);
  const object = node.op === Op.Field ? 'this' : w.named(peek(w, soleOperand(node))).code;
  const code = `${object}?.${fieldKey(w, node.index)}`;
  const isBare = w.unit.isBareField(node.index);
  return { code: w.temp(isBare ? `${code} ?? NaN` : code), kinds: k.ALL, isBare };
}

function peekItem(w: Writer, node: CodeNode): Operand {
  const parts = itemParts(node);
  const [{ code }, key] = [w.named(peek(w, parts.container)), w.named(peek(w, parts.key))];
  const constant = smallConstant(key) ?? -1;
  const isWithin = `${key.code} >= 0 && ${key.code} < ${code}.length`;
  const inTuple = tupleItem(code, constant < 0 ? key.code : constant);
  const paths = [];
  const kinds = w.kindsOf(parts.container);
  if (kinds & k.LIST) paths.push(`isArray(${code}) && ${isWithin} ? ${code}[${key.code}]`);
  if (kinds & k.TUPLE) paths.push(`${code} instanceof ${w.use(Tuple)} && ${isWithin} ? ${inTuple}`);
  return boxed(w.temp([...paths, 'undefined'].join(' : ')), k.ALL);
}
