import { EXCEPTION_CLASSES, fail, failWith } from '../../../runtime/exceptions';
import { exceptionClass } from '../../../runtime/rows';
import { toStr } from '../../../runtime/strings';
import { occurrences } from '../../strings/splitting';

/** As in Python, and well within the host's stack. */
const MAX_DEPTH = 1000;

export function checkJsonDepth(depth: number): void {
  if (depth > MAX_DEPTH) fail('RecursionError', `JSON is nested at most ${MAX_DEPTH} deep`);
}

export function refuseCycle(): never {
  return fail('ValueError', 'a container that holds itself cannot be written as JSON');
}

export const DECODE_ERROR = exceptionClass(
  'JSONDecodeError',
  EXCEPTION_CLASSES.ValueError,
  ['msg', 'What is wrong, without the place.'],
  ['doc', 'The whole text.'],
  ['pos', 'The index in the text at which it is wrong.'],
  ['lineno', 'The line of that place, from 1.'],
  ['colno', 'Its column, from 1.'],
);

/** The offset is in the host's units. */
export function refuseText(text: string, offset: number, problem: string): never {
  const before = text.slice(0, offset);
  const line = occurrences(before, '\n') + 1;
  const column = toStr(before.slice(before.lastIndexOf('\n') + 1)).length + 1;
  const message = `${problem} at line ${line}, column ${column} of the JSON`;
  return failWith(DECODE_ERROR, message, problem, toStr(text), toStr(before).length, line, column);
}
