/**
 * Lezer gives `not` no precedence, and nests `a < b < c`. So a run of these operators is laid flat,
 * and put together again by Python's rules.
 */
import { PythonSyntaxError, spanOver, type Concrete } from './concrete';
import { readExpression } from './expressions';
import { python2 } from './old-python';
import type { Expression } from './tree';

const WORDS = new Set(['or', 'and', 'not', 'in', 'is', 'CompareOp']);

export function isLogic({ type, children }: Concrete): boolean {
  if (type === 'UnaryExpression') return children[0].type === 'not';
  return type === 'BinaryExpression' && WORDS.has(children[1].type);
}

export function readLogic(node: Concrete): Expression {
  const flatten = (part: Concrete): Concrete[] =>
    isLogic(part) ? part.children.flatMap(flatten) : [part];
  const tokens = flatten(node);
  let at = 0;
  const take = (type: string): boolean => tokens[at]?.type === type && ++at > 0;

  function logical(op: 'or' | 'and'): Expression {
    const operands: Expression[] = [];
    do operands.push(op === 'or' ? logical('and') : negation());
    while (take(op));
    return operands.length === 1
      ? operands[0]
      : { kind: 'logical', ...spanOver(operands), op, operands };
  }

  function negation(): Expression {
    const { start } = tokens[at];
    if (!take('not')) return comparison();
    const operand = negation();
    return { kind: 'unary', start, end: operand.end, op: 'not', operand };
  }

  function comparingOperator(): string | null {
    if (take('is')) return take('not') ? 'is not' : 'is';
    if (take('not')) return take('in') ? 'not in' : null;
    if (tokens[at]?.text === '<>') throw python2(tokens[at].span);
    return take('in') || take('CompareOp') ? tokens[at - 1].text : null;
  }

  function comparison(): Expression {
    const operands = [readExpression(tokens[at++])];
    const ops: string[] = [];
    for (let op = comparingOperator(); op !== null; op = comparingOperator()) {
      ops.push(op);
      operands.push(readExpression(tokens[at++]));
    }
    return ops.length === 0
      ? operands[0]
      : { kind: 'compare', ...spanOver(operands), ops, operands };
  }

  const whole = logical('or');
  if (at < tokens.length) throw new PythonSyntaxError(tokens[at].span);
  return whole;
}
