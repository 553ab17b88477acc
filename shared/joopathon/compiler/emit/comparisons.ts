import { isOrdering, type ComparisonOp } from '../../code/families';
import type { OpOf } from '../../code/forms';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { EQ, GT, LT } from '../../runtime/classes';
import { equals, isSame } from '../../runtime/comparison';
import { BINARY } from '../../runtime/operators';
import { ORDER_METHODS, RELATIONS } from '../../runtime/ordering';
import { EnumMember, Instance, SymbolValue } from '../../runtime/values';
import * as k from '../types/kinds';
import { asDouble, isDouble } from './arithmetic';
import { systemCall } from './members';
import { allOf, boxed, isPlainNumber, numberTest, type Operand } from './operand';
import { hostStringTest, isShortConstant } from './strings';
import type { Writer } from './writer';
import { membership } from './membership';
import { truthOfAnswer } from './truth';

/** Values of these kinds equal only what is identical to them, unless `__eq__` says otherwise. */
const EQUAL_BY_IDENTITY = k.BOOL | k.NULL | k.INSTANCE;

export function comparison(
  w: Writer,
  node: CodeNode,
  op: ComparisonOp,
  left: Operand,
  right: Operand,
): Operand {
  if (isOrdering(op)) return boxed(ordering(w, node, op, w.named(left), w.named(right)), k.BOOL);
  switch (op) {
    case Op.Equal:
      return boxed(equality(w, node, left, right), k.BOOL);
    case Op.NotEqual:
      return boxed(`!${equality(w, node, left, right)}`, k.BOOL);
    case Op.Is:
      return w.brief(boxed(sameness(w, left, right), k.BOOL));
    case Op.In:
      return boxed(membership(w, node, w.named(left), w.named(right)), k.BOOL);
  }
}

function sameness(w: Writer, left: Operand, right: Operand): string {
  if (!(left.kinds & right.kinds & (k.FLOAT | k.STR)))
    return `(${w.box(left)} === ${w.box(right)})`;
  const [a, b] = [w.named(left), w.named(right)];
  const general = `${w.use(isSame)}(${w.boxAll([a, b])})`;
  if (!(a.kinds & b.kinds & k.INSTANCE)) return general;
  return `(${a.code} === ${b.code} || (!(${a.code} instanceof ${w.use(Instance)}) && ${general}))`;
}

export function equality(w: Writer, node: CodeNode, left: Operand, right: Operand): string {
  const both = left.kinds | right.kinds;
  if (isDouble(left) && isDouble(right)) return `(${asDouble(w, left)} === ${asDouble(w, right)})`;
  const [a, b] = [w.named(left), w.named(right)];
  const identity = `(${w.box(a)} === ${w.box(b)})`;
  const mayEqualInt = both & k.FLOAT || w.inference.library.mayHave(both, 'equals');
  const areTwoForms = a.kinds & b.kinds & k.STR && ![a, b].some(isShortConstant);
  const plain = EQUAL_BY_IDENTITY | (mayEqualInt ? 0 : k.INT) | (areTwoForms ? 0 : k.STR);
  const mayAsk = (both & k.INSTANCE) !== 0 && w.inference.overloads('equality');
  const isPlain = ({ kinds, constant }: Operand): boolean =>
    k.isOnly(kinds, plain) || constant instanceof EnumMember || constant instanceof SymbolValue;
  if (!mayAsk && (isPlain(a) || isPlain(b))) return identity;

  const slow = asking(w, node, a, EQ, b, w.slow(node, equals, a, b));
  const test =
    a.isBare || b.isBare
      ? allOf(numberTest(a), numberTest(b))
      : allOf(primitiveTest(a), primitiveTest(b));
  const fast = [test];
  if (!mayAsk && a.kinds & b.kinds & k.INSTANCE) {
    fast.push(`${a.code} === null`, `${a.code} instanceof ${w.use(Instance)}`);
  }
  return w.temp(`${fast.join(' || ')} ? ${a.code} === ${b.code} : ${slow}`);
}

function primitiveTest(operand: Operand): string {
  if (operand.kinds === k.STR) return hostStringTest(operand);
  return k.isOnly(operand.kinds, k.INT | k.BOOL) ? '' : `typeof ${operand.code} !== 'object'`;
}

function ordering(w: Writer, node: CodeNode, op: OpOf<'ordering'>, a: Operand, b: Operand): string {
  const { symbol } = RELATIONS[op];
  const isExact = (operand: Operand): boolean =>
    isPlainNumber(operand) || k.isOnly(operand.kinds, k.INT);
  if ([a, b].every((operand) => isExact(operand) || isDouble(operand))) {
    const [x, y] = [a, b].map((operand) =>
      isExact(operand) ? operand.code : asDouble(w, operand),
    );
    return `(${x} ${symbol} ${y})`;
  }
  const tests = [];
  if (a.kinds & k.NUMBER && b.kinds & k.NUMBER) tests.push(allOf(numberTest(a), numberTest(b)));
  // Where both may be anything, they are seldom strings.
  const mayBeStrings = a.kinds & b.kinds & k.STR && !(a.kinds & b.kinds & k.FUNCTION);
  if (mayBeStrings) tests.push(allOf(hostStringTest(a), hostStringTest(b)));
  const test = tests.join(' || ') || 'false';
  const slow = w.slow(node, BINARY[op], a, b);
  const asked =
    symbol === '>' && !w.inference.defines(GT)
      ? asking(w, node, b, LT, a, slow)
      : asking(w, node, a, ORDER_METHODS[symbol], b, slow);
  return w.temp(`${test} ? ${a.code} ${symbol} ${b.code} : ${asked}`);
}

/** The truth of what an object's system method answers, if it has that method. */
function asking(
  w: Writer,
  node: CodeNode,
  object: Operand,
  name: number,
  other: Operand,
  otherwise: string,
): string {
  const own = systemCall(w, node, object, name, [other]);
  return own ? `${own[0]} ? ${truthOfAnswer(w, name, own[1])} : ${otherwise}` : otherwise;
}
