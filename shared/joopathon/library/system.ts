import type { Io } from '../../world/io';
import { Exit, fail } from '../runtime/exceptions';
import { andThen, type Later } from '../runtime/pending';
import { str } from '../runtime/repr';
import { define, withRuntime } from '../runtime/rows';
import type { Runtime } from '../runtime/runtime';
import { textOf, toStr, type Str } from '../runtime/strings';
import { isTrue } from '../runtime/truth';
import type { Value } from '../runtime/values';
import { compileData } from './compile';
import { readLine } from './world';

function input({ io }: Runtime, prompt: Value = ''): Later<Str> {
  return andThen(str(prompt), askFor, io);
}

function askFor(prompt: Str, io: Io): Str {
  if (prompt !== '') io.write(textOf(prompt));
  const line = readLine(io) || fail('EOFError', 'the input has ended');
  return toStr(line.endsWith('\n') ? line.slice(0, -1) : line);
}

function needTruth(holds: boolean, message: Value): null {
  return holds ? null : fail('AssertionError', message);
}

function exit(status: Value = null): never {
  throw new Exit(status);
}

export const PROGRAM_FUNCTIONS = [
  define(
    '(input [prompt])',
    'str',
    'acts',
    'Shows the prompt, then reads a line.',
    withRuntime(input),
  ),
  define('(exit [status])', 'any', 'pure', 'Ends the program, after its eotry blocks.', exit),
  define(
    '(assert ok [message])',
    'null',
    'pure',
    'Raises AssertionError unless ok is true.',
    (claim: Value, message: Value = '') => andThen(isTrue(claim), needTruth, message),
  ),
  define(
    '(compile data)',
    'any',
    'pure',
    'Evaluates quoted data as an expression that sees only the built-ins.',
    withRuntime(compileData),
  ),
];
