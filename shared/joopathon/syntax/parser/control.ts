/** The statements that hold blocks. Each is entered at its keyword. */
import { Op } from '../../code/op';
import { replacement } from '../problem';
import { WITH } from '../lexer/keywords';
import { isNameToken } from '../lexer/token';
import type {
  Block,
  Branch,
  Command,
  Handler,
  LoopHead,
  Name,
  Path,
  SimpleStatement,
  Statement,
} from '../tree';
import { name, path, section, several } from './atoms';
import { block } from './blocks';
import type { Cursor } from './cursor';
import { expression } from './expressions';
import { atClause } from './false-starts';
import { assignment, command } from './statements';
import { bind } from './targets';
import { close, expected, unexpected, usageHint } from './unexpected';

const FOR_HINT = 'write `for x in xs do (…)` or `for (set i 0; ? (< i n); ++ i) do (…)`';

function branch(cursor: Cursor): Branch {
  const { start, word } = cursor.advance();
  const test = expression(cursor, usageHint(word));
  const body = block(cursor);
  return { kind: 'branch', start, end: cursor.end, test, body };
}

function optionalBlock(cursor: Cursor, word: string): Block | null {
  if (!atClause(cursor, word)) return null;
  cursor.advance();
  return block(cursor);
}

export function ifStatement(cursor: Cursor): Statement {
  const { start } = cursor.token;
  const branches = [branch(cursor)];
  while (atClause(cursor, 'elif') || atElseIf(cursor)) branches.push(branch(cursor));
  const otherwise = optionalBlock(cursor, 'else');
  return { kind: 'if', start, end: cursor.end, branches, otherwise };
}

/** Reports `else if`, and moves on to its `if`. */
function atElseIf(cursor: Cursor): boolean {
  if (!cursor.at('else') || cursor.peek(1).word !== 'if') return false;
  const span = { start: cursor.advance().start, end: cursor.token.end };
  const fixes = replacement('Change to `elif`', span, 'elif');
  cursor.report({ span, message: 'there is no `else if`', hint: 'write `elif`', fixes });
  return true;
}

export function whileLoop(cursor: Cursor): Statement {
  if (cursor.peek(1).word !== 'do') {
    const { start, end, test, body } = branch(cursor);
    refuseLoopElse(cursor);
    return { kind: 'loop', start, end, op: Op.While, test, body };
  }
  const { start } = cursor.advance();
  const body = block(cursor);
  const hint = 'write `while test do (…)` or `while do (…) until test`';
  if (!cursor.accept('until')) expected(cursor, '`until`', hint);
  const test = expression(cursor, hint);
  return { kind: 'loop', start, end: cursor.end, op: Op.DoUntil, test, body };
}

export function doLoop(cursor: Cursor): Statement {
  const { start } = cursor.token;
  const body = block(cursor);
  const hint = 'write `do (…) while test` or `while do (…) until test`';
  if (!cursor.accept('while')) expected(cursor, '`while`', hint);
  const test = expression(cursor, hint);
  return { kind: 'loop', start, end: cursor.end, op: Op.DoWhile, test, body };
}

export function forLoop(cursor: Cursor): Statement {
  const { start } = cursor.advance();
  if (cursor.at('(') && !cursor.atForm('tuple')) return threePartLoop(cursor, start);
  const head = loopHead(cursor, FOR_HINT);
  const body = block(cursor);
  refuseLoopElse(cursor);
  return { kind: 'for-in', start, end: cursor.end, ...head, body };
}

/** The cursor is just past the `for`. */
export function loopHead(cursor: Cursor, hint: string): LoopHead {
  const bound = cursor.at('(') ? bind(cursor) : loopName(cursor, hint);
  const counter = isNameToken(cursor.token) && cursor.peek(1).word === 'in' ? name(cursor) : null;
  if (!cursor.accept('in')) expected(cursor, '`in`', hint);
  return { bind: bound, counter, iterable: expression(cursor, hint) };
}

function refuseLoopElse(cursor: Cursor): void {
  if (!cursor.at('else')) return;
  const hint = 'set a variable before the `break`, and test it after the loop';
  cursor.report({ span: cursor.token, message: 'a loop has no `else`', hint });
}

function loopName(cursor: Cursor, hint: string): Name {
  if (!cursor.at('in') || cursor.peek(1).word === 'in') return name(cursor, 'a name', hint);
  expected(cursor, 'a name', hint);
  return { kind: 'name', start: cursor.end, end: cursor.end, text: '' };
}

function threePartLoop(cursor: Cursor, start: number): Statement {
  cursor.advance();
  const setup = simpleStatement(cursor);
  if (!cursor.accept(';')) unexpected(cursor, '`;`', FOR_HINT);
  const test = loopTest(cursor);
  if (!cursor.accept(';')) unexpected(cursor, '`;`', FOR_HINT);
  const step = simpleStatement(cursor);
  close(cursor, FOR_HINT);
  const body = block(cursor);
  return { kind: 'for', start, end: cursor.end, setup, test, step, body };
}

function simpleStatement(cursor: Cursor): SimpleStatement | null {
  const found = cursor.at('?') ? command(cursor) : assignment(cursor);
  if (found === null) expected(cursor, 'an assignment or `?`', FOR_HINT);
  return found?.kind === 'assignment' ? { ...found, isInLoopHead: true } : found;
}

function loopTest(cursor: Cursor): Command {
  const found = cursor.at('?') ? command(cursor) : null;
  if (found !== null) return found;
  expected(cursor, '`?` and a test', FOR_HINT);
  return { kind: 'command', start: cursor.end, end: cursor.end, op: Op.Discard, operands: [] };
}

export function switchStatement(cursor: Cursor): Statement {
  const { start } = cursor.advance();
  const hint = usageHint('switch');
  const subject = expression(cursor, hint);
  const branches: Branch[] = [];
  while (atClause(cursor, 'case')) branches.push(branch(cursor));
  if (branches.length === 0) expected(cursor, '`case`', hint);
  const otherwise = optionalBlock(cursor, 'else');
  return { kind: 'switch', start, end: cursor.end, subject, branches, otherwise };
}

export function tryStatement(cursor: Cursor): Statement {
  const keyword = cursor.advance();
  const body = block(cursor);
  const handlers: Handler[] = [];
  while (atClause(cursor, 'except')) handlers.push(handler(cursor));
  const otherwise = handlers.length > 0 ? optionalBlock(cursor, 'else') : null;
  const eotry = optionalBlock(cursor, 'eotry');
  if (handlers.length === 0 && eotry === null) {
    const message = 'this `try` has neither `except` nor `eotry`';
    cursor.report({ span: keyword, message, hint: usageHint('try') });
  }
  return { kind: 'try', start: keyword.start, end: cursor.end, body, handlers, otherwise, eotry };
}

function handler(cursor: Cursor): Handler {
  const keyword = cursor.advance();
  if (cursor.at('do')) {
    cursor.report({
      span: keyword,
      message: '`except` needs the class of the exceptions that it catches',
      hint: 'to catch them all, write `except Exception do (…)`',
      fixes: replacement('Catch `Exception`', keyword, 'except Exception'),
    });
  }
  const types = caughtClasses(cursor);
  const bound = cursor.accept('as') ? name(cursor) : null;
  const body = block(cursor);
  return {
    kind: 'except',
    start: keyword.start,
    end: cursor.end,
    types,
    name: bound,
    body,
  };
}

function caughtClasses(cursor: Cursor): Path[] {
  function caught(): Path {
    return path(cursor, 'an exception class');
  }

  if (cursor.atForm('tuple')) return section(cursor, 'tuple', () => several(cursor, caught));
  if (cursor.at('(') && !cursor.atForm(':')) {
    cursor.report({
      span: cursor.token,
      message: '`except` takes a class, or a `tuple` of classes',
      hint: 'write `except KeyError` or `except (tuple KeyError IndexError)`',
      isPythonHabit: true,
    });
  }
  return [caught()];
}

/** `with` is no keyword: without `as` or `do` after one operand, it is the name of a function. */
export function atWith(cursor: Cursor): boolean {
  return (
    isNameToken(cursor.token) &&
    cursor.textOf(cursor.token) === WITH.word &&
    ![';', ')'].includes(cursor.peek(1).word) &&
    ['as', 'do'].includes(cursor.peekPast(1).word)
  );
}

export function withStatement(cursor: Cursor): Statement {
  const { start } = cursor.advance();
  const manager = expression(cursor, usageHint(WITH.word));
  if (cursor.at('as') && cursor.textOf(cursor.peek(1)).endsWith(',')) {
    const hint = 'for another, write a second `with` inside its block';
    cursor.report({ span: cursor.peek(1), message: 'a `with` has one manager', hint });
  }
  const bound = cursor.accept('as') ? bind(cursor) : null;
  const body = block(cursor);
  return { kind: 'with', start, end: cursor.end, manager, bind: bound, body };
}
