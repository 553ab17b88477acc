import { isEquality, isOrdering } from '../../code/families';
import { Op } from '../../code/op';
import { findKeyword } from '../lexer/keywords';
import { findOperator, type Operator } from '../lexer/operators';
import { quoted, replacement } from '../problem';
import { Category, isInvalidToken, isLiteralToken, isNameToken, type Token } from '../lexer/token';
import type {
  Arguments,
  Call,
  Expression,
  KeywordArgument,
  KeywordSpread,
  Member,
  Step,
  Super,
  YieldFrom,
} from '../tree';
import { compact, isConstant, literal, name } from './atoms';
import { atClauses, comprehension } from './comprehensions';
import type { Cursor } from './cursor';
import { warnOfPythonCall } from './doubts';
import { SPECIAL_FORMS } from './special-forms';
import { atSpread, item, items, keywordSpread, misplacedSpread } from './spreads';
import { close, expected, misplacedWord, reservedWord, usageHint } from './unexpected';

const OTHER_PRINTS = '`print` leaves out the line end, and `echo` the spaces too';

/** What to write for each keyword argument of Python's `print`. */
const PRINT_OPTIONS = new Map([
  ['end', OTHER_PRINTS],
  ['sep', OTHER_PRINTS],
  ['file', 'to write to a file or to `stderr` of `sys`, use its method: `: file (write text);`'],
  ['flush', 'leave this one out, as what is printed shows by itself'],
]);

export function atExpression(cursor: Cursor): boolean {
  const { token } = cursor;
  // After an error, a line that is not indented further is more likely a statement of its own.
  if (cursor.hasFailed && cursor.atNewStatement) return false;
  if (token.category === Category.Keyword) return token.word === 'self' || isConstant(token);
  return token.word === '' ? token.category !== Category.End : token.word === '(';
}

export function expression(cursor: Cursor, hint?: string): Expression {
  const { token } = cursor;
  if (isNameToken(token)) return name(cursor);
  if (token.category === Category.Open) return form(cursor);
  if (isConstant(token)) return literal(cursor);
  if (cursor.accept('self')) return { kind: 'self', start: token.start, end: token.end };

  const problem = cursor.atNewStatement ? null : misplacedWord(cursor);
  if (problem !== null) cursor.report(problem);
  else expected(cursor, 'a value', hint);
  if (!isInvalidToken(token)) return { kind: 'error', start: cursor.end, end: cursor.end };
  cursor.advance();
  return { kind: 'error', start: token.start, end: token.end };
}

export function expressions(cursor: Cursor): readonly Expression[] {
  const found: Expression[] = [];
  while (atExpression(cursor)) found.push(expression(cursor));
  return compact(found);
}

function form(cursor: Cursor): Expression {
  if (cursor.previous.end === cursor.token.start) warnOfPythonCall(cursor);
  const { start } = cursor.advance();
  const head = cursor.token;
  if (atYieldFrom(cursor)) return { ...yieldFrom(cursor), start, end: close(cursor) };
  if (isNameToken(head) || head.word === 'call') {
    const { callee, isExplicit, positional, keywords } = call(cursor, true);
    return { kind: 'call', start, end: close(cursor), callee, isExplicit, positional, keywords };
  }
  if (head.word === ':') {
    const { object, steps } = member(cursor);
    return { kind: 'member', start, end: close(cursor), object, steps };
  }
  if (isLiteralToken(head) || head.word === ')') {
    const found = items(cursor);
    return { kind: 'tuple', start, end: close(cursor), items: found };
  }
  const operator = findOperator(head.word);
  if (operator?.role === 'expression') {
    cursor.advance();
    const operands = expressions(cursor);
    const end = close(cursor);
    checkOperandCount(cursor, head, operator, operands);
    const op = operator.op === Op.Subtract && operands.length === 1 ? Op.Negate : operator.op;
    return { kind: 'operation', start, end, op, operands };
  }
  const special = SPECIAL_FORMS.get(head.word);
  if (special === undefined) return badForm(cursor, start);
  cursor.advance();
  return special(cursor, start);
}

function checkOperandCount(
  cursor: Cursor,
  head: Token,
  { minOperands, maxOperands, usage, op }: Operator,
  operands: readonly Expression[],
): void {
  const count = operands.length;
  if (count >= minOperands && count <= maxOperands) return;
  if (count === 1 && (op === Op.Multiply || op === Op.Power)) {
    return cursor.report(misplacedSpread(cursor, head, operands[0]));
  }
  const written = cursor.textOf(head);
  const wanted = `${minOperands === maxOperands ? '' : 'at least '}${minOperands}`;
  const noun = minOperands === 1 ? 'operand' : 'operands';
  let hint = `it is written \`${usage}\``;
  if (count === 3 && (isEquality(op) || isOrdering(op))) {
    const [a, b, c] = operands.map((operand) => cursor.textOf(operand));
    hint = `compare two at a time: ${quoted(`(and (${written} ${a} ${b}) (${written} ${b} ${c}))`)}`;
  }
  const message = `\`${written}\` takes ${wanted} ${noun}, but has ${count || 'none'}`;
  cursor.report({ span: head, message, hint, isPythonHabit: true });
}

function badForm(cursor: Cursor, start: number): Expression {
  const { token: span } = cursor;
  const written = quoted(cursor.textOf(span));
  const role = findKeyword(span.word)?.role ?? findOperator(span.word)?.role;
  if (span.word === '(') {
    cursor.report({
      span,
      message: 'a `(` must be followed by an operator, a name or a literal',
      hint: 'parentheses never just group; to call a value, write `(call (…) x)`',
      isPythonHabit: true,
    });
  } else if (role === 'statement' || role === 'definition' || role === 'assignment') {
    const hints: Record<string, string | undefined> = {
      if: 'to choose a value, write `(? test yes no)`',
      switch: 'to choose a value, write `(swix subject (case key value)…)`',
      '=': 'to compare, write `(== a b)`',
    };
    const makesSet = cursor.textOf(span) === 'set' && ['(', ')'].includes(cursor.peek(1).word);
    if (makesSet) hints['='] = 'to make a set of items, write `(hashset xs)`';
    const forOption = PRINT_OPTIONS.get(cursor.textOf(cursor.peek(1)));
    if (forOption && isInPrinting(cursor)) hints['='] = `printing has no options: ${forOption}`;
    const hint = hints[span.word] ?? 'write it without parentheses, as a statement of its own';
    cursor.report({ span, message: `${written} starts a statement, and has no value`, hint });
  } else if (role === 'constant' || span.word === 'self') {
    cursor.report({
      span,
      message: `${written} cannot come first in parentheses`,
      hint: 'leave the parentheses out, or write `(tuple …)` for a tuple',
      isPythonHabit: true,
    });
  } else if (span.word === 'all') {
    cursor.report({
      span,
      message: 'Joopathon says `every`, not `all`',
      hint: 'write `(every xs)`',
      fixes: replacement('Change to `every`', span, 'every'),
    });
  } else if (role !== undefined) {
    const message = `${written} has no meaning here`;
    cursor.report({ span, message, hint: usageHint(span.word), isPythonHabit: true });
  } else {
    expected(cursor, 'an operator or a name');
  }
  return { kind: 'error', start, end: close(cursor) };
}

function isInPrinting({ statementStart }: Cursor): boolean {
  return ['print', 'println', 'echo'].includes(statementStart.word);
}

export function atYieldFrom(cursor: Cursor): boolean {
  const { token } = cursor;
  return isNameToken(token) && cursor.peek(1).word === 'from' && cursor.textOf(token) === 'yield';
}

/** `yield from xs`, without any parentheses around it. */
export function yieldFrom(cursor: Cursor): YieldFrom {
  const word = name(cursor);
  cursor.advance();
  const value = expression(cursor, 'it is written `yield from items`');
  return { kind: 'yield-from', start: word.start, end: cursor.end, name: word, value };
}

/** `f x` or `call f x`, without the parentheses that may be around it. */
export function call(cursor: Cursor, isInParentheses: boolean): Call {
  const { start } = cursor.token;
  const isExplicit = cursor.accept('call');
  const callee = isExplicit ? expression(cursor, usageHint('call')) : name(cursor);
  const { positional, keywords } = callArguments(cursor, isInParentheses);
  return { kind: 'call', start, end: cursor.end, callee, isExplicit, positional, keywords };
}

function callArguments(cursor: Cursor, isInParentheses: boolean): Arguments {
  let positional: Expression[] = [];
  const keywords: (KeywordArgument | KeywordSpread)[] = [];
  for (;;) {
    if (isInParentheses && keywords.length === 0 && atClauses(cursor)) {
      positional = [comprehension(cursor, 'generator', positional)];
    }
    if (!atExpression(cursor)) break;
    if (cursor.atForm('=')) keywords.push(keywordArgument(cursor));
    else if (atSpread(cursor, '**')) keywords.push(keywordSpread(cursor));
    else {
      const argument = item(cursor);
      checkArgumentOrder(cursor, argument, { positional, keywords });
      positional.push(argument);
    }
  }
  return { positional: compact(positional), keywords: compact(keywords) };
}

function checkArgumentOrder(cursor: Cursor, argument: Expression, before: Arguments): void {
  const [first] = before.positional;
  if (first?.kind === 'comprehension' && first.makes === 'generator') {
    return cursor.report({
      span: argument,
      message: 'a generator without parentheses of its own must be the only positional argument',
      hint: `write ${quoted(`(iter ${cursor.textOf(first)})`)}`,
    });
  }
  // As in Python, `(* xs)` may follow `(= k 1)`, and is evaluated before it.
  const keyword = before.keywords.find(
    ({ kind }) => argument.kind !== 'spread' || kind === 'keyword-spread',
  );
  if (keyword === undefined) return;
  cursor.report({
    span: argument,
    message: 'a positional argument cannot follow a keyword argument',
    hint: `move it before ${quoted(cursor.textOf(keyword))}`,
  });
}

function keywordArgument(cursor: Cursor): KeywordArgument {
  const hint = 'a keyword argument is written `(= name value)`; to compare, write `(== a b)`';
  const { start } = cursor.advance();
  cursor.advance();
  const keyword = name(cursor, 'the name of a parameter', hint);
  const value = expression(cursor, hint);
  return { kind: 'keyword-argument', start, end: close(cursor, hint), name: keyword, value };
}

/** `: object step…`, without any parentheses around it. */
export function member(cursor: Cursor): Member {
  const { start } = cursor.advance();
  const { token } = cursor;
  const object: Expression | Super = cursor.accept('super')
    ? { kind: 'super', start: token.start, end: token.end }
    : expression(cursor, usageHint(':'));
  const steps = [step(cursor)];
  while (isNameToken(cursor.token) || cursor.at('(')) steps.push(step(cursor));
  if (cursor.token.category === Category.Keyword && cursor.peek(1).word === ')') {
    cursor.report(reservedWord(cursor));
  }
  if (object.kind === 'super' && steps[0].kind === 'name') {
    const message = '`super` can only call a method';
    cursor.report({ span: steps[0], message, hint: usageHint('super') });
  }
  return { kind: 'member', start, end: cursor.end, object, steps: compact(steps) };
}

function step(cursor: Cursor): Step {
  if (!cursor.at('(')) {
    const hint = 'write `(: a b)` for a member, or `(slice xs i)` for an item';
    return name(cursor, 'the name of a member', hint);
  }
  const { start } = cursor.advance();
  if (cursor.textOf(cursor.token) === 'add') {
    const hint =
      'a hashset has `insert` and a list `append`; a method of your own needs another name';
    cursor.report({ ...reservedWord(cursor), hint });
  }
  const method = name(cursor, 'the name of a method');
  const { positional, keywords } = callArguments(cursor, true);
  return { kind: 'method-call', start, end: close(cursor), name: method, positional, keywords };
}
