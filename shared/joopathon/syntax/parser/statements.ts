import { Op } from '../../code/op';
import { findOperator, type Operator } from '../lexer/operators';
import { quoted } from '../problem';
import { isNameToken } from '../lexer/token';
import type { Assignment, Command, Expression, Statement } from '../tree';
import { compact, isConstant } from './atoms';
import {
  doLoop,
  forLoop,
  ifStatement,
  switchStatement,
  tryStatement,
  whileLoop,
  atWith,
  withStatement,
} from './control';
import type { Cursor } from './cursor';
import { warnOfRunOn } from './doubts';
import { atExpression, call, expression, member, atYieldFrom, yieldFrom } from './expressions';
import { mistakenKeyword, notAStatement } from './false-starts';
import { item, items } from './spreads';
import { ASSIGNMENT_HINT, target, targets } from './targets';
import { usageHint } from './unexpected';

type CommandForm = readonly [op: Command['op'], minOperands: number, maxOperands: number];

const COMMANDS = new Map<string, CommandForm>([
  ['break', [Op.Break, 0, 0]],
  ['continue', [Op.Continue, 0, 0]],
  ['return', [Op.Return, 0, 1]],
  ['raise', [Op.Raise, 0, 1]],
  ['print', [Op.Print, 1, Infinity]],
  ['println', [Op.PrintLine, 0, Infinity]],
  ['echo', [Op.Echo, 1, Infinity]],
  ['utpush', [Op.TestPush, 2, 2]],
  ['utscan', [Op.TestScan, 2, 2]],
  ['?', [Op.Discard, 0, 1]],
]);

export function statement(cursor: Cursor): Statement | null {
  if (atWith(cursor)) return withStatement(cursor);
  if (atYieldFrom(cursor)) return yieldFrom(cursor);
  const word = isNameToken(cursor.token) ? mistakenKeyword(cursor) : cursor.token.word;
  switch (word) {
    case 'if':
      return ifStatement(cursor);
    case 'while':
      return whileLoop(cursor);
    case 'do':
      return doLoop(cursor);
    case 'for':
      return forLoop(cursor);
    case 'switch':
      return switchStatement(cursor);
    case 'try':
      return tryStatement(cursor);
    default:
      return plainStatement(cursor, word);
  }
}

function plainStatement(cursor: Cursor, word: string): Statement | null {
  if (word === 'call' || (word === '' && isNameToken(cursor.token))) {
    const found = call(cursor, false);
    if (cursor.atEnd && !found.isExplicit) warnOfRunOn(cursor, found.positional);
    return found;
  }
  if (word === ':') return methodCall(cursor);
  if (word === 'del') return deletion(cursor);
  return command(cursor) ?? assignment(cursor) ?? notAStatement(cursor, word);
}

export function command(cursor: Cursor): Command | null {
  const form = COMMANDS.get(cursor.token.word);
  if (form === undefined) return null;
  const [op, minOperands, maxOperands] = form;
  const { start, word } = cursor.advance();
  const operands: Expression[] = [];
  const isPrinting = maxOperands === Infinity;
  const read = isPrinting ? item : expression;
  while (operands.length < minOperands) operands.push(read(cursor, usageHint(word)));
  if (isPrinting) {
    for (const operand of items(cursor)) operands.push(operand);
    if (cursor.atEnd) warnOfRunOn(cursor, operands);
  } else if (operands.length < maxOperands && atExpression(cursor)) {
    operands.push(expression(cursor));
    if (op === Op.Raise && cursor.accept('from')) operands.push(expression(cursor));
  }
  return { kind: 'command', start, end: cursor.end, op, operands: compact(operands) };
}

function methodCall(cursor: Cursor): Statement {
  const found = member(cursor);
  const last = found.steps[found.steps.length - 1];
  if (last.kind === 'name' && cursor.atEnd) {
    cursor.report({
      span: last,
      message: `this statement reads ${quoted(last.text)}, and does nothing with it`,
      hint: `to call it, write ${quoted(`(${last.text})`)}`,
    });
  } else if (last.kind === 'name' && isConstant(cursor.token) && !cursor.atNewStatement) {
    cursor.report({
      span: last,
      message: 'a method and its arguments go inside parentheses',
      hint: 'write `: object (method arguments…);`',
    });
  }
  return found;
}

function deletion(cursor: Cursor): Assignment {
  const { start } = cursor.advance();
  const deleted = target(cursor);
  return {
    kind: 'assignment',
    start,
    end: cursor.end,
    op: Op.Delete,
    target: deleted,
    value: null,
  };
}

export function assignment(cursor: Cursor): Assignment | null {
  const operator = findOperator(cursor.token.word);
  if (operator?.role !== 'assignment') return null;
  const { start } = cursor.advance();
  const { op } = operator;
  const assigned = op === Op.Assign ? targets(cursor) : target(cursor);
  const value = assignedValue(cursor, operator);
  return { kind: 'assignment', start, end: cursor.end, op, target: assigned, value };
}

function assignedValue(cursor: Cursor, operator: Operator): Expression | null {
  if (operator.maxOperands === 1) return null;
  if (cursor.at('=') && !cursor.token.startsLine) {
    const message = 'there is no `=` between a target and its value';
    cursor.report({ span: cursor.advance(), message, hint: 'remove it', isPythonHabit: true });
  }
  return expression(cursor, ASSIGNMENT_HINT);
}
