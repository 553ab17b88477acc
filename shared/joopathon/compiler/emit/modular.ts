import { isVariable } from '../../code/families';
import { Op } from '../../code/op';
import type { CodeNode } from '../../code/program';
import { binaryParts } from '../../code/views';
import { multiplyModulo } from '../../runtime/numbers';
import { INSTANCE, INT, isOnly } from '../types/kinds';
import { expression, operation } from './expressions';
import { allOf, boxed, smallConstant, smallTest, type Operand } from './operand';
import type { Writer } from './writer';

/**
 * Hashes and random numbers multiply, then keep a remainder or the low bits. The product is often
 * past 2^53 though the result is not, so the two are done as one. Null for any other expression.
 */
export function modularProduct(w: Writer, node: CodeNode): Operand | null {
  const isPair = (part: CodeNode, op: Op): boolean => part.op === op && part.operands.length === 2;
  const { op } = node;
  if ((op !== Op.Modulo && op !== Op.BitAnd) || !isPair(node, op)) return null;
  const { left: dividend, right: divisor } = binaryParts(node);
  const { left: product, right: addend } = isPair(dividend, Op.Add)
    ? binaryParts(dividend)
    : { left: dividend, right: null };
  if (!isPair(product, Op.Multiply) || !isOnly(w.kindsOf(node), INT)) return null;

  // These two are read before the product is made, which must not show.
  const isQuiet = (part: CodeNode | null): boolean =>
    part === null || part.op === Op.Constant || isVariable(part.op);
  const mayRunCode = product.operands.some((factor) => w.kindsOf(factor) & INSTANCE);
  if (!isQuiet(addend) || !isQuiet(divisor) || mayRunCode) return null;
  if (op === Op.BitAnd && !isLowBits(w, divisor)) return null;

  const [a, b, c, m] = [...product.operands, addend, divisor].map((part) =>
    part ? w.named(expression(w, part)) : w.constant(0),
  );
  const modulus = op === Op.BitAnd ? w.constant(smallConstant(m)! + 1) : m;
  const inRange = (operand: Operand, least: number, most?: number): string => {
    const bounds = [`${operand.code} >= ${least}`, most ? `${operand.code} <= ${most}` : ''];
    return operand.isBare ? 'false' : allOf(smallTest(operand), ...bounds);
  };
  const result = w.temp();
  const isWord = (smallConstant(modulus) ?? Infinity) <= 2 ** 31;
  w.nest(
    `if (${allOf(inRange(a, 0), inRange(b, 0), inRange(c, 0), inRange(modulus, 1, 2 ** 32))})`,
    () => {
      const operands = [a, b, c, modulus].map(({ code }) => code).join(', ');
      const wide = `${w.use(multiplyModulo)}(${operands}) ${isWord ? '| 0' : '>>> 0'}`;
      const isNarrow = `(${result} = ${a.code} * ${b.code} + ${c.code}) < ${2 ** 31}`;
      const narrow = `(${result} | 0) % ${modulus.code}`;
      w.emit(`${result} = ${isWord ? `${isNarrow} ? ${narrow} : ` : ''}${wide};`);
    },
  );
  w.nest('else', () => {
    const multiplied = operation(w, product, Op.Multiply, [a, b]);
    const whole = addend ? operation(w, dividend, Op.Add, [multiplied, c]) : multiplied;
    w.emit(`${result} = ${w.box(operation(w, node, op, [whole, m]))};`);
  });
  return boxed(result, w.kindsOf(node));
}

function isLowBits(w: Writer, { op, index }: CodeNode): boolean {
  const mask = op === Op.Constant ? w.inference.program.constants[index] : null;
  return typeof mask === 'number' && mask >>> 0 === mask && (mask & (mask + 1)) === 0;
}
