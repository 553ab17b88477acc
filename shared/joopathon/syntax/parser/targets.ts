/** What is given a value: by an assignment, by `for … in`, or by `as`. */
import { quoted } from '../problem';
import { Category } from '../lexer/token';
import type { Bind, StarredTarget, Target, TupleTarget } from '../tree';
import { isConstant, name, several } from './atoms';
import type { Cursor } from './cursor';
import { expression } from './expressions';
import { close, reservedWord } from './unexpected';

export const ASSIGNMENT_HINT = 'an assignment is written `set target value;`';
const STARRED_HINT = 'it belongs in a tuple of targets, as in `(tuple first (* rest))`';

/** A name, or a tuple of names that may nest. */
export function bind(cursor: Cursor): Bind {
  return pattern(cursor, name);
}

/** A target, or a tuple of targets that may nest. */
export function targets(cursor: Cursor): Target | TupleTarget {
  return pattern(cursor, target);
}

function pattern<T extends Target>(cursor: Cursor, leaf: (cursor: Cursor) => T): T | TupleTarget {
  if (cursor.atForm('*') && cursor.peekPast(2).word === ')') {
    const span = { start: cursor.token.start, end: cursor.peekPast(2).end };
    cursor.report({ span, message: 'a starred target cannot stand alone', hint: STARRED_HINT });
  }
  if (!cursor.atForm('tuple')) return leaf(cursor);

  function part(): T | TupleTarget | StarredTarget {
    if (!cursor.atForm('*')) return pattern(cursor, leaf);
    const { start } = cursor.advance();
    cursor.advance();
    const starred = pattern(cursor, leaf);
    const end = close(cursor, 'a starred target is written `(* rest)`');
    return { kind: 'starred', start, end, target: starred };
  }

  const { start } = cursor.advance();
  cursor.advance();
  const parts = [part(), ...several(cursor, part)];
  const [first, second] = parts.filter(({ kind }) => kind === 'starred');
  if (second !== undefined) {
    cursor.report({
      span: second,
      message: 'only one of these targets can be starred',
      hint: `${quoted(cursor.textOf(first))} takes all the spare items; leave out one of the stars`,
      related: [{ source: cursor.source, span: first, message: 'the first is here' }],
    });
  }
  return { kind: 'targets', start, end: close(cursor), targets: parts };
}

export function target(cursor: Cursor): Target {
  const { token } = cursor;
  if (token.category === Category.Keyword && token.word !== 'self' && !token.startsLine) {
    cursor.report(reservedWord(cursor));
    cursor.advance();
    return { kind: 'error', start: token.start, end: token.end };
  }
  const found = expression(cursor, ASSIGNMENT_HINT);
  if (found.kind === 'name' || found.kind === 'slice' || found.kind === 'error') return found;
  if (found.kind === 'member' && found.object.kind !== 'super') {
    if (found.steps[found.steps.length - 1].kind === 'name') return found;
  }
  const isListOfNames =
    found.kind === 'call' &&
    found.positional.length > 0 &&
    found.positional.every(({ kind }) => kind === 'name');
  const unpacking =
    isListOfNames && !isConstant(cursor.token) ? '; to unpack, write `set (tuple a b) value;`' : '';
  cursor.report({
    span: found,
    message: `${quoted(cursor.textOf(found))} cannot be assigned to`,
    hint: `a target is a name, a member \`(: a b)\` or an item \`(slice xs i)\`${unpacking}`,
  });
  return { kind: 'error', start: found.start, end: found.end };
}
